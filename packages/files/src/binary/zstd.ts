import { decompress } from 'fzstd';

/** Decompresses Zstandard into a buffer of the declared length, which also bounds the output. */
export function decompressZstd(bytes: Uint8Array, length: number): Uint8Array {
  // fzstd compares the buffer with a number. Without `valueOf`, that would stringify the buffer.
  return decompress(bytes, Object.assign(new Uint8Array(length), { valueOf: () => 0 }));
}
