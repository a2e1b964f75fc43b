import assert from 'node:assert/strict';
import { DuckDBDataChunk, DuckDBInstance, type DuckDBAppender } from '@duckdb/node-api';
import { createDatastore, type Datastore, type StoreWhere } from 'imkit/datastore';
import type { Report } from '../harness/report';
import { median, time } from '../harness/timing';

type Timings = Record<string, number[]>;

interface Sale {
  readonly id: number;
  readonly customer: string;
  readonly shop: string;
  readonly product: number;
  readonly amount: number;
}

const [LOADED, SEARCHED] = [1_000_000, 2_000_000];
const [LOADS, RUNS, LOOK_UPS] = [5, 5, 20];
const CHUNK = 2048;

const fields = {
  id: 'int',
  customer: 'string',
  shop: 'string',
  product: 'int',
  amount: 'double',
} as const;

/** Loads keyed rows beside DuckDB's own appender, and finds rows with an index and without. */
export async function run(): Promise<Report> {
  // The look-ups go first, so that they do not pay for collecting the loads' garbage.
  const timings = { ...(await measureLookUps()), ...(await measureLoads()) };
  const of = (name: string): number => median(timings[name]!);
  const appender = Math.min(of('Load: appender, by row'), of('Load: appender, by chunk'));
  return {
    title: 'A datastore in memory: loading 1M keyed rows, and look-ups in 2M',
    timings,
    targets: [
      { name: 'Load: imkit / quicker appender', value: of('Load: imkit') / appender, atMost: 3 },
      ...['One field', 'Two fields'].map((name) => ({
        name: `${name}: scan / index`,
        value: of(`${name}: scan`) / of(`${name}: index`),
        atLeast: 5,
      })),
    ],
  };
}

/**
 * A generated sale. Values are scattered, so that a scan cannot skip blocks by their min and max.
 */
function sale(id: number): Sale {
  const scattered = Math.imul(id, 0x9e3779b1) >>> 0;
  return {
    id,
    customer: `customer ${scattered % 400_000}`,
    shop: `shop ${scattered % 499}`,
    product: scattered % 1009,
    amount: (scattered % 10_000) / 4,
  };
}

function* sales(count: number): Generator<Sale> {
  for (let id = 0; id < count; id++) yield sale(id);
}

async function measureLoads(): Promise<Timings> {
  const rows = [...sales(LOADED)];
  const loads = {
    'Load: imkit': () => loadDatastore(rows),
    'Load: appender, by row': () => loadDuckDB(rows, appendRows),
    'Load: appender, by chunk': () => loadDuckDB(rows, appendChunks),
  };
  const timings: Timings = {};
  for (let round = 0; round < LOADS; round++) {
    for (const [name, load] of Object.entries(loads)) (timings[name] ??= []).push(await load());
  }
  return timings;
}

async function loadDatastore(rows: readonly Sale[]): Promise<number> {
  const datastore = await createDatastore({ stores: { sales: { fields, key: ['id'] } } });
  const milliseconds = await time(() => datastore.transaction((tx) => tx.add('sales', rows)));
  assert.equal(await datastore.count('sales'), rows.length);
  assert.deepEqual(await datastore.get('sales', { id: rows.length - 1 }), rows.at(-1));
  await datastore.close();
  return milliseconds;
}

async function loadDuckDB(rows: readonly Sale[], append: typeof appendRows): Promise<number> {
  const instance = await DuckDBInstance.create();
  const connection = await instance.connect();
  await connection.run(
    'CREATE TABLE sales (id INTEGER PRIMARY KEY, customer VARCHAR, shop VARCHAR, product INTEGER, amount DOUBLE)',
  );
  const milliseconds = await time(async () => {
    await connection.run('BEGIN');
    const appender = await connection.createAppender('sales');
    append(appender, rows);
    appender.closeSync();
    await connection.run('COMMIT');
  });
  const counted = await connection.runAndReadAll('SELECT count(*) FROM sales');
  assert.deepEqual(counted.getRows(), [[BigInt(rows.length)]]);
  connection.closeSync();
  instance.closeSync();
  return milliseconds;
}

function appendRows(appender: DuckDBAppender, rows: readonly Sale[]): void {
  for (const { id, customer, shop, product, amount } of rows) {
    appender.appendInteger(id);
    appender.appendVarchar(customer);
    appender.appendVarchar(shop);
    appender.appendInteger(product);
    appender.appendDouble(amount);
    appender.endRow();
  }
}

function appendChunks(appender: DuckDBAppender, rows: readonly Sale[]): void {
  const names = Object.keys(fields) as (keyof Sale)[];
  const types = names.map((_, column) => appender.columnType(column));
  for (let from = 0; from < rows.length; from += CHUNK) {
    const part = rows.slice(from, from + CHUNK);
    const chunk = DuckDBDataChunk.create(types);
    chunk.setColumns(names.map((name) => part.map((row) => row[name])));
    appender.appendDataChunk(chunk);
  }
}

async function measureLookUps(): Promise<Timings> {
  const datastore: Datastore = await createDatastore({
    stores: {
      index: { fields, key: ['id'], indexes: ['customer', ['shop', 'product']] },
      scan: { fields, key: ['id'] },
    },
  });
  await datastore.transaction(async (tx) => {
    await tx.add('index', sales(SEARCHED));
    await tx.add('scan', sales(SEARCHED));
  });
  const searches: Record<string, (row: Sale) => StoreWhere> = {
    'One field': ({ customer }) => ({ customer }),
    'Two fields': ({ shop, product }) => ({ shop, product }),
  };
  const timings: Timings = {};
  for (const [name, whereOf] of Object.entries(searches)) {
    // The stores alternate per run, not per look-up, since a scan evicts the CPU caches. The first
    // run is a warm-up.
    for (let run = 0; run <= RUNS; run++) {
      const wheres = Array.from({ length: LOOK_UPS }, (_, i) =>
        whereOf(sale(Math.floor(((i * (RUNS + 1) + run) * SEARCHED) / (LOOK_UPS * (RUNS + 1))))),
      );
      const found = { index: [] as unknown[][], scan: [] as unknown[][] };
      for (const [store, rows] of Object.entries(found)) {
        assert.equal((await datastore.plan(store, { where: wheres[0] })).access, store);
        for (const where of wheres) {
          const milliseconds = await time(async () =>
            rows.push(await datastore.query(store, { where })),
          );
          if (run > 0) (timings[`${name}: ${store}`] ??= []).push(milliseconds);
        }
      }
      assert.deepEqual(found.index, found.scan, 'Both must find the same rows.');
      assert(found.index.every((rows) => rows.length > 0));
    }
  }
  await datastore.close();
  return timings;
}
