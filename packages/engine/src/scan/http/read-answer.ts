import { ImkitError, quote, type ErrorCode } from '../../language/error';
import { WIRE_VERSION, type WireResponse } from './wire';

/** A code, and words that read on from a status. */
type Diagnosis = readonly [ErrorCode, string];

const RETRY = '. Try again shortly';
const AWAY: Diagnosis = ['UNREACHABLE', RETRY];
const DENIED: Diagnosis = ['UNAUTHORIZED', '. Sign in, or check the headers'];
const NO_HANDLER: Diagnosis = [
  'PROVIDER_FAILED',
  ', but not as imkit does. Check that createHandler is mounted there',
];

/** What the statuses of a proxy mean. */
const STRANGERS: Partial<Record<number, Diagnosis>> = {
  401: DENIED,
  403: DENIED,
  413: ['LIMIT_EXCEEDED', '. Filter by fewer values, or raise the body limit before the handler'],
  429: ['BUSY', RETRY],
  502: AWAY,
  503: AWAY,
  504: AWAY,
};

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
  const [code, advice] = STRANGERS[status] ?? NO_HANDLER;
  return new ImkitError(code, `${quote(url)} answered with status ${status}${advice}.`);
}
