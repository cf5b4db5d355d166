export const FORMATS = [{ name: 'plain', doc: 'Numbers between spaces, commas or line ends. Each is a job.' }];
