import type { AsyncDuckDB } from '@duckdb/duckdb-wasm';
import { ImkitError } from '@imkit/engine';
import { tableFromIPC } from '@uwdata/flechette';
import type { ResultCell } from '../database';
import { errorSummary } from '../duckdb/run-statement';
import { ignore } from '../ignore';
import type { WasmWorker } from './start-worker';

/** A connection to the worker's database. It runs one statement at a time. */
export class WasmConnection {
  readonly #worker: WasmWorker;
  readonly #id: number;
  readonly #scriptsRun = new Set<string>();

  private constructor(worker: WasmWorker, id: number) {
    this.#worker = worker;
    this.#id = id;
  }

  static async open(worker: WasmWorker): Promise<WasmConnection> {
    return new WasmConnection(worker, await worker.call((driver) => driver.connectInternal()));
  }

  /** Runs statements and discards their results. */
  async execute(sql: string): Promise<void> {
    await this.#call((driver) => driver.runQuery(this.#id, sql));
  }

  /** Runs each named script that this connection has not run yet. */
  async runPendingScripts(scripts: ReadonlyMap<string, string>): Promise<void> {
    for (const [name, sql] of scripts) {
      if (!this.#scriptsRun.has(name)) await this.execute(sql);
      this.#scriptsRun.add(name);
    }
  }

  /** Creates a table from an Arrow IPC stream. */
  insert(name: string, stream: Uint8Array): Promise<void> {
    return this.#call((driver) => driver.insertArrowFromIPCStream(this.#id, stream, { name }));
  }

  /** Runs a statement and reads its columns. An abort cancels it. */
  async run(sql: string, signal?: AbortSignal): Promise<ResultCell[][]> {
    const messages = [await this.#start(sql, false, signal)];
    for await (const batch of this.#batches(signal)) messages.push(batch);
    return readColumns(messages);
  }

  /** Like `run`, but yields batches, each computed on demand. */
  async *stream(sql: string, signal?: AbortSignal): AsyncIterable<ResultCell[][]> {
    const schema = await this.#start(sql, true, signal);
    for await (const batch of this.#batches(signal)) yield readColumns([schema, batch]);
  }

  /** Disconnects. Errors are ignored, since a worker that has ended has nothing to free. */
  async close(): Promise<void> {
    await this.#worker.call((driver) => driver.disconnect(this.#id)).catch(ignore);
  }

  /**
   * Starts a statement and polls until its schema is ready. The worker runs it in slices, and can
   * cancel it between them.
   */
  async #start(sql: string, isStreaming: boolean, signal?: AbortSignal): Promise<Uint8Array> {
    signal?.throwIfAborted();
    let schema = await this.#call((driver) => driver.startPendingQuery(this.#id, sql, isStreaming));
    while (!schema) {
      if (signal?.aborted) await this.#call((driver) => driver.cancelPendingQuery(this.#id));
      signal?.throwIfAborted();
      schema = await this.#call((driver) => driver.pollPendingQuery(this.#id));
    }
    return schema;
  }

  async *#batches(signal: AbortSignal | undefined): AsyncIterable<Uint8Array> {
    for (;;) {
      const batch = await this.#call((driver) => driver.fetchQueryResults(this.#id));
      signal?.throwIfAborted();
      if (batch?.length === 0) return;
      if (batch) yield batch;
    }
  }

  #call<Result>(make: (driver: AsyncDuckDB) => Promise<Result>): Promise<Result> {
    return this.#worker.call(make).catch((cause: unknown) => {
      if (cause instanceof ImkitError) throw cause;
      throw new ImkitError('PROVIDER_FAILED', `DuckDB failed: ${errorSummary(cause)}`, { cause });
    });
  }
}

/**
 * Decodes Arrow messages. Decimals are read as integers, since the only decimals in a result are
 * sums of integers.
 */
function readColumns(messages: Uint8Array[]): ResultCell[][] {
  const table = tableFromIPC(messages, { useBigInt: true, useDecimalInt: true });
  return table.children.map((column) => Array.from(column.toArray() as ArrayLike<ResultCell>));
}
