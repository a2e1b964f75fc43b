import type { AsyncDuckDB } from '@duckdb/duckdb-wasm';
import { ImkitError, quote, untilAborted } from '@imkit/engine';
import { closedError } from '../duckdb/connection-pool';
import { missingDriver } from '../missing-driver';

/** The URLs at which your site serves two files from `@duckdb/duckdb-wasm/dist`. */
export interface WasmFiles {
  /** The URL of `duckdb-eh.wasm`. */
  readonly wasm: string | URL;
  /** The URL of `duckdb-browser-eh.worker.js`, which must have the same origin as the page. */
  readonly worker: string | URL;
}

/** A handle on a DuckDB worker. */
export interface WasmWorker {
  /**
   * Calls the driver, and rejects if the worker ends. The driver's own promise would never settle.
   */
  call<Result>(make: (driver: AsyncDuckDB) => Promise<Result>): Promise<Result>;
  end(): void;
}

/**
 * Stops DuckDB from downloading an extension from another site when SQL calls one of its functions.
 */
const DISABLE_EXTENSION_DOWNLOADS =
  'SET autoinstall_known_extensions = false; SET autoload_known_extensions = false';

/** Starts a worker with an empty database. */
export async function startWorker(files: WasmFiles): Promise<WasmWorker> {
  if (typeof Worker === 'undefined') {
    const message =
      'duckdbWasmProvider needs a browser. Call it from an effect, or use imkit/duckdb in Node.';
    throw new ImkitError('UNSUPPORTED', message);
  }
  const library = await import('@duckdb/duckdb-wasm').catch(
    missingDriver('duckdbWasmProvider', '@duckdb/duckdb-wasm'),
  );
  const wasm = await resolveModuleUrl(files.wasm);
  const worker = new Worker(files.worker);
  const driver = new library.AsyncDuckDB(new library.VoidLogger(), worker);
  const ended = new AbortController();
  const end = (reason: ImkitError): void => {
    ended.abort(reason);
    worker.terminate();
  };
  worker.addEventListener('error', (cause) => {
    const message = `The worker ${quote(String(files.worker))} failed. Check that your site serves duckdb-browser-eh.worker.js there.`;
    end(new ImkitError('PROVIDER_FAILED', message, { cause }));
  });
  const call: WasmWorker['call'] = async (make) => {
    ended.signal.throwIfAborted();
    return untilAborted(make(driver), ended.signal);
  };

  try {
    await call(async () => {
      await driver.instantiate(wasm);
      const connection = await driver.connectInternal();
      await driver.runQuery(connection, DISABLE_EXTENSION_DOWNLOADS);
      await driver.disconnect(connection);
    });
  } catch (error) {
    worker.terminate();
    throw error;
  }
  return { call, end: () => end(closedError()) };
}

/** Checks the Wasm module's URL and returns it in full. With a wrong URL, the driver would hang. */
async function resolveModuleUrl(url: string | URL): Promise<string> {
  const response = await fetch(url, { method: 'HEAD' }).catch((cause: unknown) => {
    const message = `Cannot reach ${quote(String(url))}. Check the connection.`;
    throw new ImkitError('UNREACHABLE', message, { cause });
  });
  const type = response.headers.get('content-type');
  if (response.ok && type === 'application/wasm') return response.url;
  const message = `${quote(String(url))} answered with status ${response.status} and the type ${quote(type)}. Serve duckdb-eh.wasm there, as application/wasm.`;
  throw new ImkitError('INVALID_OPTION', message);
}
