export const LF = 0x0a;
export const CR = 0x0d;

/** Counts the line endings (LF, CRLF or CR) in a span of text. */
export function countLineEnds(bytes: Uint8Array, from: number, to: number): number {
  let count = 0;
  for (let i = from; i < to; i++) {
    if (bytes[i] === LF || (bytes[i] === CR && bytes[i + 1] !== LF)) count++;
  }
  return count;
}

/** Where the line after a position starts. */
export function nextLine(bytes: Uint8Array, from: number): number {
  let i = from;
  while (i < bytes.length && bytes[i] !== LF && bytes[i] !== CR) i++;
  return i + (bytes[i] === CR && bytes[i + 1] === LF ? 2 : 1);
}

const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

/** A span of UTF-8 as a string. */
export function textOf(bytes: Uint8Array, start: number, end: number): string {
  return decoder.decode(bytes.subarray(start, end));
}
