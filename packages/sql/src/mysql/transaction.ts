import { untilAborted } from '@imkit/engine';
import type { ResultCell } from '../database';
import { ignore } from '../ignore';
import { AS_CELLS, destroyClient, query, type MysqlClient } from './client';
import { translateError } from './errors';
import { createMarker, killStatement } from './kill';
import type { Connections } from './pool';
import type { SessionSettings } from './settings';

const KILL_TRIES = 20;
const KILL_EVERY_MS = 100;
const STREAM_ROWS = 2048;

/** A read-only transaction on a pooled connection, whose statements all read one snapshot. */
export class ReadOnlyTransaction {
  readonly #settings: SessionSettings;
  readonly #marker = createMarker();
  readonly #client: Promise<MysqlClient>;
  #begun: Promise<MysqlClient> | undefined;
  #running: Promise<unknown> | undefined;
  #isStreaming = false;
  #ended: Promise<void> | undefined;

  constructor(connections: Connections, settings: SessionSettings) {
    this.#settings = settings;
    this.#client = connections.lease();
    // Without an error listener, losing the connection would crash the process.
    this.#client.then((client) => client.on('error', ignore), ignore);
  }

  /** Waits for a connection, and starts the transaction on it unless that was done before. */
  async begin(signal?: AbortSignal): Promise<MysqlClient> {
    try {
      const client = await untilAborted(this.#client, signal);
      signal?.throwIfAborted();
      return await untilAborted((this.#begun ??= this.#start(client)), signal);
    } catch (cause) {
      signal?.throwIfAborted();
      throw translateError(cause);
    }
  }

  /** Runs a statement, and resolves to its rows. After an abort, `recover` or `end` stops it. */
  async run(
    sql: string,
    signal: AbortSignal | undefined,
    maxBytes?: number,
  ): Promise<ResultCell[][]> {
    const client = await this.begin(signal);
    try {
      signal?.throwIfAborted();
      const rows = query(client, `${this.#marker} ${sql}`, maxBytes);
      this.#running = rows.catch(ignore).then(() => (this.#running = undefined));
      return await untilAborted(rows, signal);
    } catch (cause) {
      signal?.throwIfAborted();
      throw translateError(cause);
    }
  }

  /** Yields a statement's rows in batches. The server is held back by not reading its socket. */
  async *stream(sql: string, signal: AbortSignal | undefined): AsyncGenerator<ResultCell[][]> {
    const client = await this.begin(signal);
    signal?.throwIfAborted();
    const statement = { sql: `${this.#marker} ${sql}`, ...AS_CELLS };
    const stream = client.query(statement).stream({ highWaterMark: STREAM_ROWS });
    this.#isStreaming = true;
    const stop = (error: Error): void => void stream.destroy(error);
    const abort = (): void => stop(new Error('The stream was aborted.'));
    stream.on('error', ignore);
    // mysql2 reports a lost connection only on the connection, and leaves the stream hanging.
    client.on('error', stop);
    signal?.addEventListener('abort', abort);
    try {
      let rows: ResultCell[][] = [];
      for await (const row of stream as AsyncIterable<ResultCell[]>) {
        if (rows.push(row) < STREAM_ROWS) continue;
        yield rows;
        signal?.throwIfAborted();
        rows = [];
      }
      this.#isStreaming = false;
      if (rows.length > 0) yield rows;
    } catch (cause) {
      signal?.throwIfAborted();
      throw translateError(cause);
    } finally {
      client.off('error', stop);
      signal?.removeEventListener('abort', abort);
    }
  }

  /** Makes the snapshot readable again after a failed or aborted statement. Never rejects. */
  recover(): Promise<boolean> {
    return this.#client.then((client) => this.#stopThenSend(client, ['DO 0'])).catch(() => false);
  }

  /** Stops any statement, and releases the connection as it was, or destroys it. Never rejects. */
  end(): Promise<void> {
    return (this.#ended ??= this.#client.then(async (client) => {
      const undo = this.#begun ? ['ROLLBACK AND NO CHAIN NO RELEASE', this.#settings.restore] : [];
      if (!this.#isStreaming && (await this.#stopThenSend(client, undo).catch(() => false))) {
        client.off('error', ignore);
        return client.release?.();
      }
      destroyClient(client);
      // A statement that has sent nothing yet does not notice that its client has gone.
      if (this.#isStreaming) await killStatement(client, this.#marker).catch(ignore);
    }, ignore));
  }

  async #start(client: MysqlClient): Promise<MysqlClient> {
    await query(client, this.#settings.apply);
    // This fails if the app left a transaction open, which START TRANSACTION would commit.
    await query(client, 'SET TRANSACTION ISOLATION LEVEL REPEATABLE READ');
    await query(client, 'START TRANSACTION READ ONLY, WITH CONSISTENT SNAPSHOT');
    return client;
  }

  /** Resolves to false if the running statement would not stop. */
  async #stopThenSend(client: MysqlClient, statements: readonly string[]): Promise<boolean> {
    await this.#begun;
    // A statement cannot be killed before the server has started it, or while the server is full.
    for (let tries = 0; this.#running; tries++) {
      if (tries === KILL_TRIES) return false;
      await killStatement(client, this.#marker).catch(ignore);
      await Promise.race([
        this.#running,
        new Promise((resolve) => setTimeout(resolve, KILL_EVERY_MS)),
      ]);
    }
    for (const sql of statements) await query(client, sql);
    return true;
  }
}
