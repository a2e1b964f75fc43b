import pg from 'pg';
import { afterAll, beforeAll, onTestFinished } from 'vitest';
import { startPostgres, type PostgresServer } from '../../../scripts/services/postgres';
import { postgresProvider } from '../src';

/** Gives a test file a server of its own, and ways to use it. */
export function usePostgres() {
  let server: PostgresServer;
  beforeAll(async () => void (server = await startPostgres()), 120_000);
  afterAll(() => server.remove(), 60_000);

  /** Runs SQL as the superuser, on a connection of its own. */
  async function run(sql: string, values: readonly unknown[] = []) {
    const client = new pg.Client(server.url);
    await client.connect();
    return client.query(sql, [...values]).finally(() => client.end());
  }

  /** A provider, until the test ends, with some parts of the superuser's URL replaced. */
  async function open(parts: Partial<URL> = {}) {
    const provider = await postgresProvider({
      url: Object.assign(new URL(server.url), parts).href,
    });
    onTestFinished(() => provider.close());
    return provider;
  }

  /** A provider on a database whose schema `public` holds only what `setup` makes. */
  async function fill(setup: string) {
    await run(`DROP SCHEMA public CASCADE; CREATE SCHEMA public; ${setup}`);
    return open();
  }

  /** The states of the providers' connections that are in a transaction. */
  async function busy() {
    const { rows } = await run(
      "SELECT state, wait_event FROM pg_stat_activity WHERE application_name = 'imkit' AND state <> 'idle'",
    );
    return rows.map(({ state, wait_event }) => (state === 'active' ? wait_event : state));
  }

  return { server: () => server, run, open, fill, busy };
}
