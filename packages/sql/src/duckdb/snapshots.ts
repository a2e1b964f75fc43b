import type { DuckDBConnection, DuckDBInstance } from '@duckdb/node-api';
import { deferred } from '@imkit/engine';
import type { Database, OpenReaders, SnapshotReader } from '../database';
import { ignore } from '../ignore';
import { closedError, ConnectionPool } from './connection-pool';
import { interruptible, rollBackAndClose, runStatement } from './run-statement';

/**
 * A failed or interrupted statement ends a DuckDB transaction, and a snapshot cannot be joined
 * later. So a batch opens more transactions than can run at once, and keeps the rest as spares.
 */
const MAX_TRANSACTIONS = 6;

/** Begins a transaction, and reads its position among all starts and commits of the database. */
const BEGIN = `BEGIN; SELECT txid_current(), (SELECT count(*) FROM duckdb_databases() WHERE NOT internal)`;
const TRIES = 3;

/** Readers of a database that nothing writes to, and that therefore needs no transaction. */
export function plainReaders(run: Database['run']): OpenReaders {
  const reader: SnapshotReader = { run, recover: async () => true, close: ignore };
  return ({ statements }) => Array.from({ length: statements }, async () => reader);
}

/** Opens several DuckDB transactions that see the same commits. */
export class Snapshots {
  readonly #instance: DuckDBInstance;
  readonly #pool: ConnectionPool<DuckDBConnection>;
  readonly #lock = new ConnectionPool([null]);
  readonly #open = new Set<Promise<unknown>>();
  #isClosed = false;

  /** A statement takes a turn in `pool`, so that it counts towards the pool's limit. */
  constructor(instance: DuckDBInstance, pool: ConnectionPool<DuckDBConnection>) {
    this.#instance = instance;
    this.#pool = pool;
  }

  /** Readers of a database that others write to. */
  readonly openReaders: OpenReaders = ({ statements }) =>
    this.#readers(statements, (count) => this.#beginBetweenCommits(count));

  /** Readers of the database that holds `table`, all of whose commits go through `commit`. */
  readersOf(table: string): OpenReaders {
    // A transaction takes its snapshot of a database when it first names one of its tables.
    const sql = `BEGIN; FROM ${table} LIMIT 0`;
    return ({ statements }) =>
      this.#readers(statements, (count) => this.#connect(count, (each) => each.run(sql)));
  }

  /** Runs a commit at a time when no batch is opening its transactions. */
  commit(work: () => Promise<unknown>): Promise<unknown> {
    return this.#lock.use(work);
  }

  /** Refuses new batches. Returns a promise if there are running ones to wait for. */
  close(): Promise<unknown> | undefined {
    this.#isClosed = true;
    return this.#open.size > 0 ? Promise.all(this.#open) : undefined;
  }

  #readers(
    statements: number,
    begin: (count: number) => Promise<DuckDBConnection[]>,
  ): Promise<SnapshotReader>[] {
    if (this.#isClosed) return [Promise.reject(closedError())];
    const count = Math.min(statements, MAX_TRANSACTIONS);
    const connections = this.#lock.use(() => begin(count));
    return Array.from({ length: count }, async (_, i) => {
      const closed = deferred<void>();
      this.#open.add(closed.promise);
      void closed.promise.then(() => this.#open.delete(closed.promise));
      try {
        const connection = (await connections)[i];
        if (!connection) throw new Error('The snapshot has no further transaction.');
        return this.#reader(connection, () => closed.resolve());
      } catch (error) {
        closed.resolve();
        throw error;
      }
    });
  }

  #reader(connection: DuckDBConnection, onClose: () => void): SnapshotReader {
    return {
      run: (statement, { signal }) =>
        this.#pool.use(() => runStatement(connection, statement, signal), signal),
      // The transaction survives an error that comes before its statement starts to run.
      recover: () =>
        connection.run('SELECT 1').then(
          () => true,
          () => false,
        ),
      close: () => void rollBackAndClose(connection).then(onClose),
    };
  }

  /**
   * DuckDB numbers starts and commits from one counter, so transactions with consecutive numbers
   * have no commit between them. An attached database has a counter of its own, which cannot be
   * read. With one of those, or under constant writes, a single transaction serves the batch.
   */
  async #beginBetweenCommits(count: number): Promise<DuckDBConnection[]> {
    for (let tries = 1; ; tries++) {
      const numbers: number[] = [];
      let hasAttached = false;
      const connections = await this.#connect(count, async (connection) => {
        const [number, databases] = (await connection.runAndReadAll(BEGIN)).getRows()[0]!;
        numbers.push(Number(number));
        hasAttached ||= Number(databases) > 1;
      });
      if (!hasAttached && Math.max(...numbers) - Math.min(...numbers) < count) return connections;
      const kept = hasAttached || tries === TRIES ? connections.splice(0, 1) : [];
      await Promise.all(connections.map(rollBackAndClose));
      if (kept.length > 0) return kept;
    }
  }

  async #connect(
    count: number,
    begin: (connection: DuckDBConnection) => Promise<unknown>,
  ): Promise<DuckDBConnection[]> {
    const connections: DuckDBConnection[] = [];
    const outcomes = await Promise.allSettled(
      Array.from({ length: count }, async () => {
        const connection = await this.#instance.connect();
        connections.push(connection);
        await interruptible(connection, () => begin(connection), undefined);
      }),
    );
    const failure = outcomes.find((each) => each.status === 'rejected');
    if (!failure) return connections;
    await Promise.all(connections.map(rollBackAndClose));
    throw failure.reason;
  }
}
