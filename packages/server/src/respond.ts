import { ImkitError, WIRE_VERSION, type WireResponse } from '@imkit/engine';
import { Refusal } from './refusal';

/** The response that tells a client of an error, without the details of a fault of the server's. */
export function errorResponse(error: unknown): Response {
  const { code, message, status } = error instanceof Refusal ? error : conceal(error);
  return respond({ version: WIRE_VERSION, error: { code, message } }, status);
}

/** A response that no cache may keep, since it depends on who asked. */
export function respond(body: WireResponse, status = 200): Response {
  return Response.json(body, { status, headers: { 'cache-control': 'no-store' } });
}

function conceal(error: unknown): Refusal {
  return error instanceof ImkitError && error.code === 'UNREACHABLE'
    ? new Refusal('UNREACHABLE', 'The server cannot reach its data. Try again shortly.', 503)
    : new Refusal('PROVIDER_FAILED', 'The server could not answer. Its log has the cause.', 500);
}
