// Finds the code in a sentence, such as `rule = best`. Saved notes are plain text, so it is found and not marked.

export interface ProsePart {
  text: string;
  isCode: boolean;
}

const STRING = String.raw`"[^"]{0,200}"`;
const ARGUMENTS = String.raw`\((?:${STRING}|[^()"]){0,200}\)`;
const VALUE = String.raw`(?:${STRING}|\w+(?:[-./]\w+)*(?:${ARGUMENTS})?)`;

const CODE = [
  // A declaration or an option. Other single letters, as in s = 2, are mathematics.
  String.raw`(?:[a-z][a-z_]+|m) = ${VALUE}`,
  String.raw`(?:pattern|procedure|file|worst|best|sweep|compare|sample|formula)${ARGUMENTS}`,
  String.raw`qom(?:-printed)?\b`,
  String.raw`(?<=\b[Rr]un )(?:best|worst)\b`,
];

/** One group, so that `split` leaves the code at the odd places. */
const IN_SENTENCE = new RegExp(String.raw`(?<![\w"-])(${CODE.join('|')})`);

export function piecesOf(sentence: string): ProsePart[] {
  const pieces = sentence.split(IN_SENTENCE).map((text, index) => ({ text, isCode: index % 2 === 1 }));
  return pieces.filter(({ text }) => text !== '');
}

/** The sentence split at its spaces, but for those within code. */
export function unbrokenWords(sentence: string): string[] {
  const words = [''];
  for (const { text, isCode } of piecesOf(sentence)) {
    const [first, ...rest] = isCode ? [text] : text.split(' ');
    words.push(words.pop() + first, ...rest);
  }
  return words;
}
