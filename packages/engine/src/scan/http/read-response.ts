import { ImkitError, quote, type ErrorCode } from '../../language/error';
import { WIRE_VERSION, type WireResponse } from './wire';

/** An error code, and the text that follows the HTTP status in the message. */
type Diagnosis = readonly [ErrorCode, string];

/** No JSON starts with this byte. */
const GZIP_FIRST_BYTE = 0x1f;

const RETRY_ADVICE = '. Try again shortly';
const UNAVAILABLE: Diagnosis = ['UNREACHABLE', RETRY_ADVICE];
const DENIED: Diagnosis = ['UNAUTHORIZED', '. Sign in, or check the headers'];
const NO_HANDLER: Diagnosis = [
  'PROVIDER_FAILED',
  ', but not as imkit does. Check that createHandler is mounted there',
];

/** Diagnoses by status, for responses that come from a proxy rather than the handler. */
const PROXY_STATUSES: Partial<Record<number, Diagnosis>> = {
  401: DENIED,
  403: DENIED,
  408: UNAVAILABLE,
  413: ['LIMIT_EXCEEDED', '. Filter by fewer values, or raise the body limit before the handler'],
  429: ['BUSY', RETRY_ADVICE],
  500: UNAVAILABLE,
  502: UNAVAILABLE,
  503: UNAVAILABLE,
  504: UNAVAILABLE,
};

/**
 * Reads a response's text, and gunzips it if needed: Next.js forwards a route's gzip body but drops
 * its Content-Encoding header.
 */
export async function readText(response: Response): Promise<string> {
  const bytes = new Uint8Array(await response.arrayBuffer());
  if (bytes[0] !== GZIP_FIRST_BYTE) return new TextDecoder().decode(bytes);
  return new Response(
    new Response(bytes).body!.pipeThrough(new DecompressionStream('gzip')),
  ).text();
}

/** Yields each complete line of a response as it arrives, and gunzips as `readText` does. */
export async function* readLines(response: Response): AsyncGenerator<string> {
  // Some implementations of fetch cannot stream.
  if (!response.body) return yield* (await readText(response)).split('\n').slice(0, -1);
  const reader = (await gunzipped(response.body)).getReader();
  const decoder = new TextDecoder();
  for (let rest = '', chunk; !(chunk = await reader.read()).done;) {
    const lines = decoder.decode(chunk.value, { stream: true }).split('\n');
    lines[0] = rest + lines[0]!;
    rest = lines.pop()!;
    yield* lines;
  }
}

type Bytes = ReadableStream<Uint8Array<ArrayBuffer>>;

async function gunzipped(body: Bytes): Promise<Bytes> {
  const [probe, bytes] = body.tee();
  const reader = probe.getReader();
  const { value } = await reader.read();
  reader.cancel().catch(() => undefined);
  const isGzip = value?.[0] === GZIP_FIRST_BYTE;
  return isGzip ? bytes.pipeThrough(new DecompressionStream('gzip')) : bytes;
}

/** Parses a handler's response body. Returns undefined if the text is anything else. */
export function parseResponse<Result>(text: string): WireResponse<Result> | undefined {
  try {
    const body = JSON.parse(text) as WireResponse<Result>;
    // Accept errors of any wire version, since a version mismatch is reported in this shape.
    const isOurs =
      'error' in body
        ? typeof body.version === 'number' && typeof body.error.code === 'string'
        : body.version === WIRE_VERSION && 'result' in body;
    return isOurs ? body : undefined;
  } catch {
    return undefined;
  }
}

/** The error for a response that came from something other than a handler, such as a proxy. */
export function unexpectedResponseError(url: string, status: number): ImkitError {
  // Content delivery networks use 520 to 529 for an origin that they cannot reach.
  const isFromCdn = status >= 520 && status < 530;
  const [code, advice] = PROXY_STATUSES[status] ?? (isFromCdn ? UNAVAILABLE : NO_HANDLER);
  return new ImkitError(code, `${quote(url)} answered with status ${status}${advice}.`);
}
