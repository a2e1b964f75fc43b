import type { ReadContext } from '../read-context';

/** Whether bytes start with a signature, which is given as one character for each byte. */
export function startsWith(bytes: Uint8Array, signature: string): boolean {
  return [...signature].every((character, i) => bytes[i] === character.charCodeAt(0));
}

/** Concatenates chunks, yielding to the event loop in between. */
export async function concat(
  chunks: readonly Uint8Array[],
  context: ReadContext,
): Promise<Uint8Array> {
  if (chunks.length === 1) return chunks[0]!;
  const bytes = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
    await context.yieldIfDue();
  }
  return bytes;
}
