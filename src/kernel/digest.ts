/** A 64-bit checksum that tells whether a file has changed. It is no defence against forgery. */
export function digestOf(bytes: Uint8Array): string {
  let high = 0x811c9dc5;
  let low = bytes.length;
  for (let at = 0; at < bytes.length; at++) {
    high = Math.imul(high ^ bytes[at], 0x01000193);
    low = Math.imul(low ^ bytes[at], 0x85ebca6b);
    low ^= low >>> 15;
  }
  return [high, low].map((half) => (half >>> 0).toString(16).padStart(8, '0')).join('');
}
