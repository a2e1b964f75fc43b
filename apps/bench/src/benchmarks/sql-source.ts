/* eslint-disable imkit/import-direction -- this loads from the tests' server */
import { fork } from 'node:child_process';
import pg from 'pg';
import { startPostgres } from '../../../../scripts/services/postgres';
import type { Report } from '../harness/report';
import type { LoadRequest, LoadResult } from '../sql-source/load-once';

const [FEW, MANY] = [300_000, 3_000_000];

const TABLE = `
  CREATE TABLE sales AS
  SELECT id, 'City ' || id % 1000 AS city, CAST(id % 99991 / 100.0 AS numeric(9, 2)) AS amount,
    timestamptz '2024-01-01 00:00Z' + id * interval '7 seconds' AS sold_at
  FROM generate_series(1, ${MANY}) AS id`;

/** The heap that a load from PostgreSQL needs, against that for a tenth of its rows. */
export async function run(): Promise<Report> {
  const server = await startPostgres();
  const { url } = server;
  try {
    const client = new pg.Client(url);
    await client.connect();
    await client.query(TABLE).finally(() => client.end());
    const few = await loadInChild({ url, rows: FEW, watchesHeap: true });
    const many = await loadInChild({ url, rows: MANY, watchesHeap: true });
    const { duration } = await loadInChild({ url, rows: MANY, watchesHeap: false });
    return {
      title: 'Loading a datastore from PostgreSQL',
      timings: { '3,000,000 keyed rows': [duration] },
      targets: [
        ratio('Peak live heap', many.peak, few.peak),
        // Both peaks include the program's own heap, which makes the first ratio look better than
        // it is.
        ratio('Its growth in the load', many.peak - many.before, few.peak - few.before),
      ],
    };
  } finally {
    await server.remove();
  }
}

function ratio(name: string, many: number, few: number): Report['targets'][number] {
  const megabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(1)} MB`;
  return {
    name: `${name}: 3M rows (${megabytes(many)}) / 300,000 (${megabytes(few)})`,
    value: many / few,
    atMost: 1.5,
  };
}

function loadInChild(request: LoadRequest): Promise<LoadResult> {
  const child = fork(new URL('../sql-source/load-once.ts', import.meta.url), {
    execArgv: [...process.execArgv, '--expose-gc'],
  });
  child.send(request);
  return new Promise((resolve, reject) => {
    let outcome: LoadResult | undefined;
    child.on('message', (message) => (outcome = message as LoadResult));
    child.on('close', () => (outcome ? resolve(outcome) : reject(new Error('The load failed.'))));
  });
}
