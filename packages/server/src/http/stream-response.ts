import type { Gzip } from 'node:zlib';
import { parseAccept } from 'hono/utils/accept';
import { startTimer } from '../limits/time-limit';

/** How a streamed response ends. */
export interface StreamOptions {
  readonly contentType: string;
  /** The response breaks off if its client takes nothing for this long. */
  readonly maxIdleMs: number;
  /** Called when it has been sent, has broken off or is no longer wanted. */
  readonly onEnd: () => void;
}

/**
 * A response that sends each text as soon as it is yielded. Texts are taken on demand, so a slow
 * client holds only one in memory.
 */
export function streamResponse(
  request: Request,
  source: AsyncIterator<string, void> | Iterator<string, void>,
  { contentType, maxIdleMs, onEnd }: StreamOptions,
): Response {
  const gzip = acceptsGzip(request) ? createGzip() : undefined;
  const encoder = new TextEncoder();
  let texts: typeof source | undefined = source;
  let idleTimer: ReturnType<typeof setTimeout> | undefined;
  const end = (): void => {
    if (!texts) return;
    texts = undefined;
    clearTimeout(idleTimer);
    gzip?.destroy();
    onEnd();
  };
  const awaitReader = (stream: ReadableStreamDefaultController): void => {
    idleTimer = startTimer(maxIdleMs, () => {
      stream.error(new Error('The client stopped reading the response.'));
      end();
    });
    // Outside Node, a timer is a number.
    idleTimer.unref?.();
  };
  const body = new ReadableStream<Uint8Array>(
    {
      start: awaitReader,
      async pull(stream) {
        clearTimeout(idleTimer);
        try {
          const { done, value } = await texts!.next();
          if (!texts) return;
          const chunks = gzip ? await compress(gzip, value) : done ? [] : [encoder.encode(value)];
          if (!texts) return;
          for (const chunk of chunks) stream.enqueue(chunk);
          if (!done) return awaitReader(stream);
          stream.close();
          end();
        } catch (error) {
          end();
          throw error;
        }
      },
      cancel: end,
    },
    { highWaterMark: 0 },
  );
  const headers = {
    'content-type': contentType,
    // A proxy that compressed or buffered the stream would delay its parts.
    'cache-control': 'no-store, no-transform',
    'x-accel-buffering': 'no',
    ...(gzip && { 'content-encoding': 'gzip' }),
  };
  return new Response(body, { headers });
}

function acceptsGzip({ headers }: Request): boolean {
  const accepted = parseAccept(headers.get('accept-encoding') ?? '');
  return accepted.some(({ type, q }) => type.toLowerCase() === 'gzip' && q > 0);
}

/**
 * `CompressionStream` cannot flush, and would hold back an answer until later ones fill its buffer.
 * So this uses zlib, and a runtime without it sends plain text.
 */
function createGzip(): Gzip | undefined {
  const zlib = typeof process === 'object' ? process.getBuiltinModule?.('node:zlib') : undefined;
  if (!zlib) return undefined;
  const { Z_BEST_SPEED: level, Z_SYNC_FLUSH: flush } = zlib.constants;
  return zlib.createGzip({ level, flush, chunkSize: 64 * 1024 });
}

/** Compresses and flushes a text. With no text, it ends the stream. */
function compress(gzip: Gzip, text: string | void): Promise<Uint8Array[]> {
  return new Promise((resolve, reject) => {
    const chunks: Uint8Array[] = [];
    const collect = (chunk: Uint8Array): void => void chunks.push(chunk);
    const finish = (): void => {
      // Reading emits whatever the stream still holds.
      while (gzip.read() !== null);
      gzip.off('data', collect).off('error', reject);
      resolve(chunks);
    };
    gzip.on('data', collect).on('error', reject);
    if (typeof text === 'string') gzip.write(text, finish);
    else gzip.once('end', finish).end();
  });
}
