import { jsonTextResponse } from '../http/responses';
import { streamResponse } from '../http/stream-response';
import type { Limits } from '../limits/limits';
import type { Lease } from '../limits/memory-limiter';
import type { RestRoute } from './route';

/** A longer answer is sent in pieces of this length. */
const PIECE_LENGTH = 512 * 1024;

/** Makes a route's response. A long one counts against its user's memory until it has been sent. */
export function respond(
  route: RestRoute,
  result: unknown,
  { request, lease, limits }: { request: Request; lease: Lease; limits: Limits },
): Response {
  const json = route.response && JSON.stringify(result);
  // The answer to a write must not be refused after its commit.
  if (!json || json.length <= PIECE_LENGTH || route.writes) {
    lease.release();
    return json ? jsonTextResponse(json, route.status) : new Response(null, { status: 204 });
  }
  lease.addResult(json.length);
  return streamResponse(request, piecesOf(json), {
    contentType: 'application/json',
    maxIdleMs: limits.maxQueryMs,
    onEnd: lease.release,
  });
}

function* piecesOf(text: string): Generator<string, void> {
  for (let start = 0, end; start < text.length; start = end) {
    end = start + PIECE_LENGTH;
    // Each piece is encoded by itself, so it must not end inside a surrogate pair.
    if ((text.codePointAt(end - 1) ?? 0) > 0xffff) end++;
    yield text.slice(start, end);
  }
}
