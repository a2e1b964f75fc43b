import { decompress } from 'fzstd';

/** Unpacks Zstandard into a buffer of the length that the file states, which also bounds it. */
export function unpackZstd(bytes: Uint8Array, length: number): Uint8Array {
  // fzstd compares the buffer with a number, which without `valueOf` would join it into text.
  return decompress(bytes, Object.assign(new Uint8Array(length), { valueOf: () => 0 }));
}
