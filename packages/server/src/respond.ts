import { ImkitError, WIRE_VERSION } from '@imkit/engine';
import { Refusal } from './refusal';

/** The response that tells a client of an error, without the details of a fault of the server's. */
export function errorResponse(error: unknown): Response {
  const { code, message, status } = error instanceof Refusal ? error : conceal(error);
  const response = respond({ version: WIRE_VERSION, error: { code, message } }, status);
  if (code === 'BUSY') response.headers.set('retry-after', '1');
  return response;
}

/** The response to a request whose path takes only other methods. */
export function wrongMethod(allowed: readonly string[], advice = 'Use one.'): Response {
  const message = `This path takes ${allowed.join(' or ')} requests. ${advice}`;
  const response = errorResponse(new Refusal('INVALID_REQUEST', message, 405));
  response.headers.set('allow', allowed.join(', '));
  return response;
}

/** A response that no cache may keep, since it depends on who asked. */
export function respond(body: unknown, status = 200): Response {
  const bytes = new TextEncoder().encode(JSON.stringify(body));
  const headers = {
    'cache-control': 'no-store',
    'content-type': 'application/json',
    'content-length': String(bytes.length),
  };
  return new Response(bytes, { status, headers });
}

function conceal(error: unknown): Refusal {
  return error instanceof ImkitError && error.code === 'UNREACHABLE'
    ? new Refusal('UNREACHABLE', 'The server cannot reach its data. Try again shortly.', 503)
    : new Refusal('PROVIDER_FAILED', 'The server could not answer. Its log has the cause.', 500);
}
