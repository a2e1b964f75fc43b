import { ImkitError, WIRE_VERSION } from '@imkit/engine';
import { RequestError } from './request-error';

/** The response for an error. The details of a server-side failure are withheld. */
export function errorResponse(error: unknown): Response {
  const { code, message, status } = redact(error);
  const response = jsonResponse({ version: WIRE_VERSION, error: { code, message } }, status);
  if (code === 'BUSY') response.headers.set('retry-after', '1');
  return response;
}

/** The 405 response, for a path that accepts only other methods. */
export function methodNotAllowed(allowed: readonly string[], advice = 'Use one.'): Response {
  const message = `This path takes ${allowed.join(' or ')} requests. ${advice}`;
  const response = errorResponse(new RequestError('INVALID_REQUEST', message, 405));
  response.headers.set('allow', allowed.join(', '));
  return response;
}

/** A JSON response. It is marked `no-store`, since its content depends on the user. */
export function jsonResponse(body: unknown, status = 200): Response {
  return jsonTextResponse(JSON.stringify(body), status);
}

/** `jsonResponse` for a body that is already serialized. */
export function jsonTextResponse(json: string, status = 200): Response {
  const bytes = new TextEncoder().encode(json);
  const headers = {
    'cache-control': 'no-store',
    'content-type': 'application/json',
    'content-length': String(bytes.length),
  };
  return new Response(bytes, { status, headers });
}

/** An error as the client may see it. */
export function redact(error: unknown): RequestError {
  if (error instanceof RequestError) return error;
  if (error instanceof ImkitError && error.code === 'TIMEOUT')
    return new RequestError('TIMEOUT', 'The query took too long. Add a filter.', 422);
  return error instanceof ImkitError && error.code === 'UNREACHABLE'
    ? new RequestError('UNREACHABLE', 'The server cannot reach its data. Try again shortly.', 503)
    : new RequestError(
        'PROVIDER_FAILED',
        'The server could not answer. Its log has the cause.',
        500,
      );
}
