import type { IncomingMessage, ServerResponse } from 'node:http';
import { untilAborted } from '@imkit/engine';
import type { Handler } from './create-handler';
import { Refusal } from './refusal';
import { errorResponse } from './respond';

/** A request of Node's, with what Express and its body parsers add. */
type NodeRequest = IncomingMessage & { body?: unknown; originalUrl?: string };

const origins = new WeakMap<Request, IncomingMessage>();

/** The request of Node's or Express's behind one from `toNodeListener`, with its session. */
export function nodeRequestOf(request: Request): IncomingMessage | undefined {
  return origins.get(request);
}

/** Makes a handler a listener for Node's `http`, or a route of Express, with or without a parser. */
export function toNodeListener(
  handler: Handler,
): (incoming: IncomingMessage, outgoing: ServerResponse) => void {
  async function serve(incoming: NodeRequest, outgoing: ServerResponse): Promise<void> {
    const dropped = new AbortController();
    outgoing.once('close', () => outgoing.writableFinished || dropped.abort());
    if (outgoing.destroyed) return;
    const chunks = incoming.iterator({ destroyOnReturn: false });
    const request = toRequest(incoming, chunks, dropped.signal);
    const response = request
      ? await handler(request)
      : errorResponse(new Refusal('INVALID_REQUEST', 'The request has a bad method or host.'));
    await send(response, outgoing, dropped.signal);
    // A client may read no refusal until it has sent all of its body.
    await chunks.return?.();
    incoming.resume();
  }
  return (incoming, outgoing) => void serve(incoming, outgoing).catch(() => outgoing.destroy());
}

/** Writes each chunk as it comes, and reads no further while the client is behind. */
async function send(
  response: Response,
  outgoing: ServerResponse,
  dropped: AbortSignal,
): Promise<void> {
  for (const [name, value] of response.headers) outgoing.appendHeader(name, value);
  outgoing.statusCode = response.status;
  async function write(chunk: Uint8Array): Promise<void> {
    if (outgoing.write(chunk)) return;
    await untilAborted(new Promise((resolve) => outgoing.once('drain', resolve)), dropped);
  }
  await response.body?.pipeTo(new WritableStream({ write }), { signal: dropped });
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
      // HTTP/2 lists its method and path among the headers.
      if (!name.startsWith(':')) for (const value of [values].flat()) headers.append(name, value);
    }
    const isParsed = incoming.readableEnded;
    // A parser may have inflated the body, which then has to be measured.
    if (isParsed) headers.delete('content-length');
    const isBare = method === 'GET' || method === 'HEAD';
    const body = isBare ? null : isParsed ? rewrite(incoming.body) : toStream(chunks);
    const init = { method, headers, body, signal, duplex: 'half' };
    const request = new Request(origin + originalUrl, init);
    origins.set(request, incoming);
    return request;
  } catch {
    return undefined;
  }
}

/** A body that a parser has read, as text again. */
function rewrite(body: unknown): string {
  if (body instanceof Uint8Array) return new TextDecoder().decode(body);
  return typeof body === 'string' ? body : JSON.stringify(body ?? null);
}

/** Reads no chunk before it is asked for, so a stranger's body is never held. */
function toStream(chunks: AsyncIterator<Uint8Array>): ReadableStream<Uint8Array> {
  async function pull(stream: ReadableStreamDefaultController<Uint8Array>): Promise<void> {
    const chunk = await chunks.next();
    if (chunk.done) stream.close();
    else stream.enqueue(chunk.value);
  }
  return new ReadableStream({ pull }, { highWaterMark: 0 });
}
