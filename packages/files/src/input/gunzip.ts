import { Gunzip } from 'fflate';
import type { Job } from '../job';
import { concat } from './read-bytes';

/** Small, because each can unpack to a thousand times its size before the limit is checked. */
const SLICE = 2 ** 14;

/** Unpacks a gzipped file. */
export async function gunzip(bytes: Uint8Array, job: Job): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  const stream = new Gunzip((chunk) => {
    chunks.push(chunk);
    job.checkLimit('bytes', (length += chunk.length));
  });
  try {
    await job.slices(bytes.length, SLICE, (from, to) =>
      stream.push(bytes.subarray(from, to), to === bytes.length),
    );
  } catch (cause) {
    throw job.damaged('gzip', cause);
  }
  return concat(chunks, job);
}
