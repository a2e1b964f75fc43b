import type { AsyncDuckDB } from '@duckdb/duckdb-wasm';
import { ImkitError, quote, untilAborted } from '@imkit/engine';
import { closedError } from '../duckdb/connection-pool';
import { missingDriver } from '../missing-driver';

/** Where your site serves two files of `@duckdb/duckdb-wasm/dist`. */
export interface WasmFiles {
  /** The URL of `duckdb-eh.wasm`. */
  readonly wasm: string | URL;
  /** The URL of `duckdb-browser-eh.worker.js`, which must be of the page's origin. */
  readonly worker: string | URL;
}

/** DuckDB in a worker. */
export interface WasmWorker {
  /** Makes a call to the driver, which by itself would wait for ever on a worker that has ended. */
  call<Result>(make: (driver: AsyncDuckDB) => Promise<Result>): Promise<Result>;
  end(): void;
}

/** Otherwise, a function that is in an extension would have that fetched from another site. */
const OFFLINE = 'SET autoinstall_known_extensions = false; SET autoload_known_extensions = false';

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
  const wasm = await findModule(files.wasm);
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
      await driver.runQuery(connection, OFFLINE);
      await driver.disconnect(connection);
    });
  } catch (error) {
    worker.terminate();
    throw error;
  }
  return { call, end: () => end(closedError()) };
}

/** The module's full URL. The driver never settles on a wrong one, so that is found out first. */
async function findModule(url: string | URL): Promise<string> {
  const response = await fetch(url, { method: 'HEAD' }).catch((cause: unknown) => {
    const message = `Cannot reach ${quote(String(url))}. Check the connection.`;
    throw new ImkitError('UNREACHABLE', message, { cause });
  });
  const type = response.headers.get('content-type');
  if (response.ok && type === 'application/wasm') return response.url;
  const message = `${quote(String(url))} answered with status ${response.status} and the type ${quote(type)}. Serve duckdb-eh.wasm there, as application/wasm.`;
  throw new ImkitError('INVALID_OPTION', message);
}
