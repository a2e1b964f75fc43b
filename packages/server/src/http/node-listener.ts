import type { IncomingMessage, ServerResponse } from 'node:http';
import { untilAborted } from '@imkit/engine';
import type { Handler } from '../create-handler';
import { RequestError } from './request-error';
import { errorResponse } from './responses';

/** A Node request, with the properties that Express and its body parsers add. */
type NodeRequest = IncomingMessage & { body?: unknown; originalUrl?: string };

const nodeRequests = new WeakMap<Request, IncomingMessage>();

/**
 * Returns the Node or Express request from which `toNodeListener` made a `Request`. Use it in
 * `authenticate` to read what middleware added, such as a session.
 */
export function nodeRequestOf(request: Request): IncomingMessage | undefined {
  return nodeRequests.get(request);
}

/**
 * Adapts a handler to Node's `http` server or to an Express route, with or without a body parser.
 */
export function toNodeListener(
  handler: Handler,
): (incoming: IncomingMessage, outgoing: ServerResponse) => void {
  async function serve(incoming: NodeRequest, outgoing: ServerResponse): Promise<void> {
    const disconnected = new AbortController();
    outgoing.once('close', () => outgoing.writableFinished || disconnected.abort());
    if (outgoing.destroyed) return;
    const chunks = incoming.iterator({ destroyOnReturn: false });
    const request = toRequest(incoming, chunks, disconnected.signal);
    const response = request
      ? await handler(request)
      : errorResponse(new RequestError('INVALID_REQUEST', 'The request has a bad method or host.'));
    await send(response, outgoing, disconnected.signal);
    // Drain the body, since some clients read no error response until they have sent all of it.
    await chunks.return?.();
    incoming.resume();
  }
  return (incoming, outgoing) => void serve(incoming, outgoing).catch(() => outgoing.destroy());
}

/** Streams a response to the client, with backpressure. */
async function send(
  response: Response,
  outgoing: ServerResponse,
  disconnected: AbortSignal,
): Promise<void> {
  for (const [name, value] of response.headers) outgoing.appendHeader(name, value);
  outgoing.statusCode = response.status;
  async function write(chunk: Uint8Array): Promise<void> {
    if (outgoing.write(chunk)) return;
    await untilAborted(new Promise((resolve) => outgoing.once('drain', resolve)), disconnected);
  }
  await response.body?.pipeTo(new WritableStream({ write }), { signal: disconnected });
  outgoing.end();
}

function toRequest(
  incoming: NodeRequest,
  chunks: AsyncIterator<Uint8Array>,
  signal: AbortSignal,
): Request | undefined {
  const { method = 'GET', originalUrl = incoming.url ?? '/', socket } = incoming;
  const origin = `${'encrypted' in socket ? 'https' : 'http'}://${incoming.headers.host ?? 'localhost'}`;
  try {
    const headers = new Headers();
    for (const [name, values = []] of Object.entries(incoming.headers)) {
      // Skip the pseudo-headers of HTTP/2, such as `:method` and `:path`.
      if (!name.startsWith(':')) for (const value of [values].flat()) headers.append(name, value);
    }
    const isParsed = incoming.readableEnded;
    // A body parser may have decompressed the body, so the declared length no longer applies.
    if (isParsed) headers.delete('content-length');
    const hasNoBody = method === 'GET' || method === 'HEAD';
    const body = hasNoBody ? null : isParsed ? serializeBody(incoming.body) : toStream(chunks);
    const init = { method, headers, body, signal, duplex: 'half' };
    const request = new Request(origin + originalUrl, init);
    nodeRequests.set(request, incoming);
    return request;
  } catch {
    return undefined;
  }
}

/** Converts a body that a body parser has already read back to text. */
function serializeBody(body: unknown): string {
  if (body instanceof Uint8Array) return new TextDecoder().decode(body);
  return typeof body === 'string' ? body : JSON.stringify(body ?? null);
}

/** Reads chunks only on demand, so the body of an unauthenticated request is never buffered. */
function toStream(chunks: AsyncIterator<Uint8Array>): ReadableStream<Uint8Array> {
  async function pull(stream: ReadableStreamDefaultController<Uint8Array>): Promise<void> {
    const chunk = await chunks.next();
    if (chunk.done) stream.close();
    else stream.enqueue(chunk.value);
  }
  return new ReadableStream({ pull }, { highWaterMark: 0 });
}
