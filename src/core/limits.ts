import { InputError } from './errors';

export const LIMITS = {
  jobs: 5_000_000,
  machines: 10_000,
  fileBytes: 256 * 1024 * 1024,
  numberDigits: 1000,
  denominatorDigits: 10_000,
  nesting: 200,
  searchBytes: 1024 * 1024 * 1024,
  savedBytes: 200_000,
} as const;

export function checkJobCount(count: number | bigint): void {
  if (count > LIMITS.jobs) throw new InputError('too-many-jobs', 'Too many jobs: the limit is 5 million.');
}

export function checkFileSize(bytes: number): void {
  if (bytes > LIMITS.fileBytes) throw new InputError('file-too-large', 'The file is too large: the limit is 256 MB.');
}

export function tooManyDigits(): InputError {
  return new InputError('too-many-digits', 'The number is too long: the limit is 1,000 digits.');
}
