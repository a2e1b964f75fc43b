import type { Gzip } from 'node:zlib';
import { parseAccept } from 'hono/utils/accept';

/**
 * A response that sends each text as soon as it is yielded. Texts are taken on demand, so a slow
 * client holds only one in memory.
 */
export function streamResponse(
  request: Request,
  contentType: string,
  texts: AsyncIterator<string, void>,
  onCancel: () => void,
): Response {
  const gzip = acceptsGzip(request) ? createGzip() : undefined;
  const encoder = new TextEncoder();
  let isCancelled = false;
  const body = new ReadableStream<Uint8Array>(
    {
      async pull(stream) {
        const { done, value } = await texts.next();
        if (isCancelled) return;
        const chunks = gzip ? await compress(gzip, value) : done ? [] : [encoder.encode(value)];
        if (isCancelled) return;
        for (const chunk of chunks) stream.enqueue(chunk);
        if (done) stream.close();
      },
      cancel() {
        isCancelled = true;
        gzip?.destroy();
        onCancel();
      },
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
