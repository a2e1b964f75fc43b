import { quote } from '@imkit/engine';
import type { ReadContext } from '../read-context';
import { concat, startsWith } from './bytes';

/** A file's content. A `File` is a `Blob`, and Node's `Buffer` is a `Uint8Array`. */
export type FileInput = Uint8Array | ArrayBuffer | Blob | Response;

/** The name of a `File`, or the last segment of a `Response`'s URL. */
export function nameOf(input: FileInput): string | undefined {
  if (input instanceof Response) return input.url.split(/[?#]/)[0]!.split('/').at(-1) || undefined;
  return input instanceof Blob && 'name' in input ? String(input.name) : undefined;
}

/** Reads all the bytes of a file, and decompresses them if they are gzipped. */
export async function readBytes(input: FileInput, context: ReadContext): Promise<Uint8Array> {
  const bytes = await fetchBytes(input, context);
  context.checkLimit('bytes', bytes.length);
  context.setProgress('fetching', 1);
  return startsWith(bytes, '\x1f\x8b') ? (await import('./gunzip')).gunzip(bytes, context) : bytes;
}

async function fetchBytes(input: FileInput, context: ReadContext): Promise<Uint8Array> {
  if (ArrayBuffer.isView(input)) {
    return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  }
  if (input instanceof ArrayBuffer) return new Uint8Array(input);
  if (input instanceof Blob) return readStream(input.stream(), input.size, context);
  if (!(input instanceof Response)) {
    const given: unknown = input;
    const problem =
      given instanceof Promise
        ? 'it is a promise. Await it first.'
        : `${quote(given)} is not a Uint8Array, a Blob or a Response. Fetch a URL, read a path, or put text in a Blob.`;
    throw context.error('INVALID_OPTION', problem);
  }
  if (!input.ok) {
    throw context.error('INVALID_FILE', `the server answered ${input.status}. Check the address.`);
  }
  if (input.bodyUsed) {
    const problem = 'the response has been read already. Keep its blob() to read it twice.';
    throw context.error('INVALID_OPTION', problem);
  }
  if (!input.body) return new Uint8Array();
  return readStream(input.body, Number(input.headers.get('content-length')), context);
}

async function readStream(
  stream: ReadableStream<Uint8Array>,
  expected: number,
  context: ReadContext,
): Promise<Uint8Array> {
  const { signal } = context.options;
  const reader = stream.getReader();
  // Cancelling also ends a read that is waiting for a stalled server.
  const cancel = (): void => void reader.cancel().catch(() => undefined);
  signal?.addEventListener('abort', cancel);
  const chunks: Uint8Array[] = [];
  try {
    context.checkLimit('bytes', expected || 0);
    let length = 0;
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      chunks.push(next.value);
      context.checkLimit('bytes', (length += next.value.length));
      context.setProgress('fetching', expected && length / expected);
      await context.yieldIfDue();
    }
    signal?.throwIfAborted();
  } catch (cause) {
    cancel();
    throw context.damagedError('available any more', cause);
  } finally {
    signal?.removeEventListener('abort', cancel);
  }
  return concat(chunks, context);
}
