import { untilAborted } from '@imkit/engine';
import type { ResultCell, Statement } from '../database';
import { ignore } from '../ignore';
import { cancel } from './cancel';
import { checkStatement, isQueryTimeout, translateError } from './errors';
import type { PostgresClient, PostgresPool } from './pool';
import { readResult } from './read-result';
import { CHECK_CONNECTION } from './server-profile';

// SET LOCAL lasts only for the transaction, so a shared connection keeps its owner's settings. JIT
// is off because compiling a scan's many small expressions takes longer than running them.
const SETTINGS = `
  SET LOCAL TimeZone = 'UTC';
  SET LOCAL DateStyle = 'ISO, YMD';
  SET LOCAL extra_float_digits = 1;
  SET LOCAL bytea_output = 'hex';
  SET LOCAL jit = off`;

/** Reads every value as text, bypassing any type parsers that the app has registered with pg. */
const AS_TEXT = { getTypeParser: () => (text: string) => text };

const CANCEL_TRIES = 20;
const CANCEL_EVERY_MS = 100;

/** A read-only transaction on a pooled connection. An abort cancels its statement and ends it. */
export class ReadOnlyTransaction {
  readonly #pool: PostgresPool;
  readonly #settings: string;
  readonly #signal: AbortSignal | undefined;
  readonly #client: Promise<PostgresClient>;
  #running: Promise<unknown> | undefined;
  #hasTimedOut = false;
  #begun = false;
  #ended: Promise<void> | undefined;
  readonly #abort = (): void => void this.end();

  constructor(pool: PostgresPool, signal: AbortSignal | undefined, checksConnection = false) {
    signal?.throwIfAborted();
    this.#pool = pool;
    this.#settings = checksConnection ? `${SETTINGS}; ${CHECK_CONNECTION}` : SETTINGS;
    this.#signal = signal;
    this.#client = connect(pool);
    this.#client.catch(ignore);
    signal?.addEventListener('abort', this.#abort);
  }

  /** Runs a statement, and returns one array per column of its result. */
  async run(statement: Statement, signal = this.#signal): Promise<ResultCell[][]> {
    checkStatement(statement);
    try {
      const client = await untilAborted(this.#client, signal);
      if (!this.#begun) {
        this.#begun = true;
        await this.#send(
          client,
          { sql: `BEGIN READ ONLY; ${this.#settings}`, parameters: [] },
          signal,
        );
      }
      return readResult(await this.#send(client, statement, signal));
    } catch (cause) {
      signal?.throwIfAborted();
      throw translateError(cause);
    }
  }

  /**
   * Begins the transaction so that all its statements read one snapshot. Resolves to the value that
   * the `setup` statement selects, if any.
   */
  async holdSnapshot(setup: string): Promise<string | undefined> {
    const sql = `BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY; ${this.#settings}; ${setup}; SAVEPOINT intact`;
    try {
      const client = await this.#client;
      this.#begun = true;
      // For several statements, pg gives an array of results.
      const results = [await this.#send(client, { sql, parameters: [] }, undefined)].flat();
      return results.flatMap(({ rows }) => rows)[0]?.[0] ?? undefined;
    } catch (cause) {
      throw translateError(cause);
    }
  }

  /** Makes a held snapshot readable again after a failed or aborted statement. Never rejects. */
  recover(): Promise<boolean> {
    return this.#client
      .then((client) => this.#rollBack(client, 'ROLLBACK TO intact'))
      .catch(() => false);
  }

  /**
   * Rolls back and releases the connection, or destroys it if it may still be busy. Never rejects.
   */
  end(): Promise<void> {
    this.#signal?.removeEventListener('abort', this.#abort);
    return (this.#ended ??= this.#client.then(async (client) => {
      const isIdle = await this.#rollBack(client, 'ROLLBACK').catch(() => false);
      client.release(!isIdle);
      if (isIdle) client.off('error', ignore);
    }, ignore));
  }

  #send(
    client: PostgresClient,
    statement: Statement,
    signal: AbortSignal | undefined,
  ): ReturnType<typeof query> {
    signal?.throwIfAborted();
    const result = query(client, statement).finally(() => (this.#running = undefined));
    this.#running = result.catch((error: unknown) => (this.#hasTimedOut = isQueryTimeout(error)));
    return untilAborted(result, signal);
  }

  async #rollBack(client: PostgresClient, sql: string): Promise<boolean> {
    // PostgreSQL ignores a cancel request that arrives before the statement starts, so retry.
    for (let tries = 0; this.#running; tries++) {
      if (tries === CANCEL_TRIES) return false;
      await cancel(client, this.#pool);
      await Promise.race([
        this.#running,
        new Promise((resolve) => setTimeout(resolve, CANCEL_EVERY_MS)),
      ]);
    }
    if (this.#hasTimedOut) await cancel(client, this.#pool);
    this.#hasTimedOut = false;
    if (this.#begun) await query(client, { sql, parameters: [] });
    return true;
  }
}

async function connect(pool: PostgresPool): Promise<PostgresClient> {
  const client = await pool.connect();
  client.on('error', ignore);
  return client;
}

function query(
  client: PostgresClient,
  { sql, parameters }: Statement,
): ReturnType<PostgresClient['query']> {
  return client.query({ text: sql, values: [...parameters], rowMode: 'array', types: AS_TEXT });
}
