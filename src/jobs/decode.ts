import { InputError } from '../core/errors';
import { checkFileSize } from '../core/limits';
import { checkNotBinary } from './foreign';

export interface Decoded {
  text: string;
  /** Set where the encoding was a guess. */
  note?: string;
}

/** Windows-1252 at 0x80 to 0x9F. Some versions of Node decode that encoding as Latin-1, which has controls there. */
const WINDOWS_EXTRAS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

const BYTE_ORDER_MARKS: [encoding: string, mark: number[]][] = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

export function decode(bytes: Uint8Array, path: string): Decoded {
  checkFileSize(bytes.length);
  checkNotBinary(bytes, path);
  const marked = BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, at) => bytes[at] === byte));
  const encoding = marked?.[0] ?? unmarkedUtf16(bytes);
  const text = strictly(bytes, encoding ?? 'utf-8');
  if (text !== undefined) return { text };
  if (encoding) {
    const message = `The file begins as ${encoding.toUpperCase()}, but is cut short or damaged.`;
    throw new InputError('damaged-file', message, { file: path, line: 1, column: 1 });
  }
  // One stray byte does not turn a file full of UTF-8 into another encoding.
  const lossy = new TextDecoder().decode(bytes);
  const head = lossy.slice(0, 1 << 20);
  if ((head.match(/[^\0-\x7f\ufffd]/g)?.length ?? 0) >= (head.match(/\ufffd/g)?.length ?? 0)) {
    return { text: lossy, note: 'Some bytes are not UTF-8, as the rest is. They show as \ufffd.' };
  }
  return {
    text: new TextDecoder('windows-1252')
      .decode(bytes)
      .replace(/[\x80-\x9f]/g, (control) => WINDOWS_EXTRAS[control.charCodeAt(0) - 0x80]),
    note: 'The file is not UTF-8, so it was read as Windows-1252. If names look wrong, save it as UTF-8.',
  };
}

/**
 * Makes every line end in a line feed, and blanks what comes along from terminals, chats and DOS: colour codes, a
 * Markdown fence, a closing Ctrl+Z. The length stays, so offsets hold for the text as given.
 */
export function tidied(text: string): string {
  const blank = (found: string): string => ' '.repeat(found.length);
  if (text.includes('\r')) text = text.replace(/\r(?!\n)/g, '\n');
  // eslint-disable-next-line no-control-regex
  if (text.includes('\x1b')) text = text.replace(/\x1b\[[\d;]*m/g, blank);
  if (text.includes('```')) text = text.replace(/^```[\w-]*(?=\s*$)/gm, blank);
  return text.endsWith('\x1a') ? `${text.slice(0, -1)}\n` : text;
}

function strictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Digits and separators in UTF-16 leave a zero in every other byte. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const head = bytes.subarray(0, 1024);
  const zeros = [0, 0];
  head.forEach((byte, at) => (zeros[at % 2] += Number(byte === 0)));
  const [even, odd] = zeros;
  if (Math.max(even, odd) * 8 < head.length) return undefined;
  if (odd > 4 * even) return 'utf-16le';
  return even > 4 * odd ? 'utf-16be' : undefined;
}
