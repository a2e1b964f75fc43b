import { checkKeys, ImkitError, quote, WIRE_VERSION, type Engine } from '@imkit/engine';
import { Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { admit, checkAccess, type AccessOptions, type Viewer } from './access';
import { answer } from './answer';
import { parseRequest } from './parse-request';
import { Refusal } from './refusal';
import { errorResponse, respond } from './respond';

/** What `createHandler` takes. */
export interface HandlerOptions<User> extends AccessOptions<User> {
  /** Its sources, with all of their fields, are what clients can read. */
  readonly engine: Engine;
  /** Hears the cause of each failure that clients get no details of. The default logs it. */
  readonly onError?: ((error: unknown, request: Request) => void) | undefined;
  /** The size of the largest request. The default is 1,000,000. */
  readonly maxBodyBytes?: number | undefined;
}

/** Answers `httpProvider`, at whatever path it is mounted. */
export type Handler = (request: Request) => Promise<Response>;

const OPTION_KEYS = ['engine', 'authenticate', 'public', 'rowFilters', 'onError', 'maxBodyBytes'];

/** Serves the sources of an engine over HTTP. It takes scans, never SQL. */
export function createHandler<User = undefined>(options: HandlerOptions<User>): Handler {
  checkOptions(options);
  const { engine, onError = logError, maxBodyBytes = 1_000_000 } = options;
  const app = new Hono<{ Bindings: { viewOf: Viewer; signal: AbortSignal } }>();
  const limit = bodyLimit({
    maxSize: maxBodyBytes,
    onError() {
      const message = `The request is larger than ${maxBodyBytes} bytes. Filter by fewer values, or raise maxBodyBytes.`;
      throw new Refusal('INVALID_REQUEST', message, 413);
    },
  });
  app.post('*', limit, async ({ req, env }) => {
    const result = await answer(parseRequest(await req.text()), env.viewOf, env.signal);
    return respond({ version: WIRE_VERSION, result });
  });
  app.notFound(() => {
    const message = 'This handler takes POST requests. Call it with httpProvider.';
    const response = errorResponse(new Refusal('INVALID_REQUEST', message, 405));
    response.headers.set('allow', 'POST');
    return response;
  });
  app.onError((error) => {
    throw error;
  });

  return async (request) => {
    const { signal } = request;
    try {
      return await app.fetch(request, { viewOf: await admit(request, engine, options), signal });
    } catch (error) {
      if (!(error instanceof Refusal) && !signal.aborted) onError(error, request);
      return errorResponse(error);
    }
  };
}

function logError(error: unknown): void {
  console.error('imkit could not answer a request:', error);
}

function checkOptions<User>(options: HandlerOptions<User>): void {
  checkKeys(options, OPTION_KEYS, 'INVALID_OPTION', 'createHandler');
  const { engine, maxBodyBytes = 1 } = options;
  if (typeof (engine as Engine | undefined)?.describe !== 'function') {
    throw new ImkitError('INVALID_OPTION', 'createHandler needs an engine, from createEngine.');
  }
  if (!(maxBodyBytes > 0)) {
    const message = `maxBodyBytes is ${quote(maxBodyBytes)}. Give a number above zero.`;
    throw new ImkitError('INVALID_OPTION', message);
  }
  checkAccess(options);
}
