import { quote } from '@imkit/engine';
import type { Job } from '../job';

/** A file's content. A `File` is a `Blob`, and Node's `Buffer` is a `Uint8Array`. */
export type FileInput = Uint8Array | ArrayBuffer | Blob | Response;

/** The name that a file or a response carries. */
export function nameOf(input: FileInput): string | undefined {
  if (input instanceof Response) return input.url.split(/[?#]/)[0]!.split('/').at(-1) || undefined;
  return input instanceof Blob && 'name' in input ? String(input.name) : undefined;
}

/** Whether bytes start with a signature, which is given as one character for each byte. */
export function startsWith(bytes: Uint8Array, signature: string): boolean {
  return [...signature].every((character, i) => bytes[i] === character.charCodeAt(0));
}

/** All the bytes of a file, unpacked if it is gzipped. */
export async function readBytes(input: FileInput, job: Job): Promise<Uint8Array> {
  const bytes = await fetchBytes(input, job);
  job.checkLimit('bytes', bytes.length);
  job.advance('fetching', 1);
  return startsWith(bytes, '\x1f\x8b') ? (await import('./gunzip')).gunzip(bytes, job) : bytes;
}

/** Chunks as one array. */
export async function concat(chunks: readonly Uint8Array[], job: Job): Promise<Uint8Array> {
  if (chunks.length === 1) return chunks[0]!;
  const bytes = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
    await job.pause();
  }
  return bytes;
}

async function fetchBytes(input: FileInput, job: Job): Promise<Uint8Array> {
  if (ArrayBuffer.isView(input)) {
    return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  }
  if (input instanceof ArrayBuffer) return new Uint8Array(input);
  if (input instanceof Blob) return drain(input.stream(), input.size, job);
  if (!(input instanceof Response)) {
    const given: unknown = input;
    const problem =
      given instanceof Promise
        ? 'it is a promise. Await it first.'
        : `${quote(given)} is not a Uint8Array, a Blob or a Response. Fetch a URL, read a path, or put text in a Blob.`;
    throw job.error('INVALID_OPTION', problem);
  }
  if (!input.ok) {
    throw job.error('INVALID_FILE', `the server answered ${input.status}. Check the address.`);
  }
  if (input.bodyUsed) {
    const problem = 'the response has been read already. Keep its blob() to read it twice.';
    throw job.error('INVALID_OPTION', problem);
  }
  if (!input.body) return new Uint8Array();
  return drain(input.body, Number(input.headers.get('content-length')), job);
}

async function drain(
  stream: ReadableStream<Uint8Array>,
  expected: number,
  job: Job,
): Promise<Uint8Array> {
  const { signal } = job.options;
  const reader = stream.getReader();
  // Cancelling also ends a read that is waiting for a stalled server.
  const cancel = (): void => void reader.cancel().catch(() => undefined);
  signal?.addEventListener('abort', cancel);
  const chunks: Uint8Array[] = [];
  try {
    job.checkLimit('bytes', expected || 0);
    let length = 0;
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      chunks.push(next.value);
      job.checkLimit('bytes', (length += next.value.length));
      job.advance('fetching', expected && length / expected);
      await job.pause();
    }
    signal?.throwIfAborted();
  } catch (cause) {
    cancel();
    throw job.damaged('available any more', cause);
  } finally {
    signal?.removeEventListener('abort', cancel);
  }
  return concat(chunks, job);
}
