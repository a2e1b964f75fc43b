import { ImkitError, quote } from '../error';
import { WIRE_VERSION, type WireResponse } from './wire';

/** What a proxy answers while the server behind it is away. */
const GATEWAY_STATUSES = [502, 503, 504];

/** The text of a response. Next.js sends a route's gzip on, but drops the header that says so. */
export async function readText(response: Response): Promise<string> {
  const bytes = new Uint8Array(await response.arrayBuffer());
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return new TextDecoder().decode(bytes);
  return new Response(
    new Response(bytes).body!.pipeThrough(new DecompressionStream('gzip')),
  ).text();
}

/** The body of a handler's answer, or undefined if the text is something else. */
export function parseAnswer<Result>(text: string): WireResponse<Result> | undefined {
  try {
    const body = JSON.parse(text) as WireResponse<Result>;
    // A server of another version still says so in an error of this shape.
    const isOurs =
      'error' in body
        ? typeof body.version === 'number' && typeof body.error.code === 'string'
        : body.version === WIRE_VERSION && 'result' in body;
    return isOurs ? body : undefined;
  } catch {
    return undefined;
  }
}

/** The error for an answer that came from something other than a handler, such as a proxy. */
export function strangerError(url: string, status: number): ImkitError {
  const answered = `${quote(url)} answered with status ${status}`;
  if (GATEWAY_STATUSES.includes(status)) {
    return new ImkitError('UNREACHABLE', `${answered}. Try again shortly.`);
  }
  if (status === 401 || status === 403) {
    return new ImkitError('UNAUTHORIZED', `${answered}. Sign in, or check the headers.`);
  }
  if (status === 413) {
    const message = `${answered}. Filter by fewer values, or raise the body limit of the proxy or parser before the handler.`;
    return new ImkitError('LIMIT_EXCEEDED', message);
  }
  if (status === 429) return new ImkitError('BUSY', `${answered}. Try again shortly.`);
  const message = `${answered}, but not as imkit does. Check that createHandler is mounted there.`;
  return new ImkitError('PROVIDER_FAILED', message);
}
