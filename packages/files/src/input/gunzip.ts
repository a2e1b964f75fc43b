import { Gunzip } from 'fflate';
import type { ReadContext } from '../read-context';
import { concat } from './bytes';

/** Kept small, because a slice can inflate a thousandfold before the size limit is checked. */
const SLICE_BYTES = 2 ** 14;

/** Decompresses a gzipped file. */
export async function gunzip(bytes: Uint8Array, context: ReadContext): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  const stream = new Gunzip((chunk) => {
    chunks.push(chunk);
    context.checkLimit('bytes', (length += chunk.length));
  });
  try {
    await context.forEachSlice(bytes.length, SLICE_BYTES, (from, to) =>
      stream.push(bytes.subarray(from, to), to === bytes.length),
    );
  } catch (cause) {
    throw context.damagedError('gzip', cause);
  }
  return concat(chunks, context);
}
