import type { AsyncDuckDB } from '@duckdb/duckdb-wasm';
import { ImkitError } from '@imkit/engine';
import { tableFromIPC } from '@uwdata/flechette';
import type { Cell } from '../database';
import { reasonOf } from '../duckdb/run-statement';
import { ignore } from '../ignore';
import type { WasmWorker } from './start-worker';

/** A connection to the worker's database. It runs one statement at a time. */
export class Connection {
  readonly #worker: WasmWorker;
  readonly #id: number;
  readonly #done = new Set<string>();

  private constructor(worker: WasmWorker, id: number) {
    this.#worker = worker;
    this.#id = id;
  }

  static async open(worker: WasmWorker): Promise<Connection> {
    return new Connection(worker, await worker.call((driver) => driver.connectInternal()));
  }

  /** Runs statements for what they do. */
  async execute(sql: string): Promise<void> {
    await this.#call((driver) => driver.runQuery(this.#id, sql));
  }

  /** Runs those of some named scripts that it has not run before. */
  async catchUp(scripts: ReadonlyMap<string, string>): Promise<void> {
    for (const [name, sql] of scripts) {
      if (!this.#done.has(name)) await this.execute(sql);
      this.#done.add(name);
    }
  }

  /** Makes a table of an Arrow stream. */
  insert(name: string, stream: Uint8Array): Promise<void> {
    return this.#call((driver) => driver.insertArrowFromIPCStream(this.#id, stream, { name }));
  }

  /** Runs a statement and reads its columns. An abort cancels it. */
  async run(sql: string, signal?: AbortSignal): Promise<Cell[][]> {
    const messages = [await this.#start(sql, false, signal)];
    for await (const batch of this.#batches(signal)) messages.push(batch);
    return readColumns(messages);
  }

  /** Gives the same in batches, each computed when it is asked for. */
  async *stream(sql: string, signal?: AbortSignal): AsyncIterable<Cell[][]> {
    const schema = await this.#start(sql, true, signal);
    for await (const batch of this.#batches(signal)) yield readColumns([schema, batch]);
  }

  /** It has nothing to free if the worker has ended. */
  async close(): Promise<void> {
    await this.#worker.call((driver) => driver.disconnect(this.#id)).catch(ignore);
  }

  /** The worker runs a statement a slice at a time, and can be told to stop between slices. */
  async #start(sql: string, streams: boolean, signal?: AbortSignal): Promise<Uint8Array> {
    signal?.throwIfAborted();
    let schema = await this.#call((driver) => driver.startPendingQuery(this.#id, sql, streams));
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
      throw new ImkitError('PROVIDER_FAILED', `DuckDB failed: ${reasonOf(cause)}`, { cause });
    });
  }
}

/** A sum of integers comes as a decimal with no fraction, and is the only decimal that does come. */
function readColumns(messages: Uint8Array[]): Cell[][] {
  const table = tableFromIPC(messages, { useBigInt: true, useDecimalInt: true });
  return table.children.map((column) => Array.from(column.toArray() as ArrayLike<Cell>));
}
