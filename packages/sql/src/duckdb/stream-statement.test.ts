import type { Scan } from '@imkit/engine';
import { expect, it, vi } from 'vitest';
import { openDatabase } from '../../test/open-database';

const TABLES = `
  CREATE TABLE some_rows AS SELECT range AS x FROM range(5000);
  CREATE VIEW endless AS SELECT range AS x FROM range(1000000000000000);
  CREATE VIEW barren AS FROM endless WHERE hash(x) = 7;
  CREATE VIEW broken AS
    SELECT CASE WHEN range < 300000 THEN range ELSE error('no') END AS x FROM range(400000)`;

const listing = (table: string, parts?: Partial<Scan>): Scan => ({
  table,
  joins: [],
  where: [],
  groups: [{ kind: 'column', type: 'integer', name: 'x' }],
  aggregates: [],
  raw: true,
  ...parts,
});

async function open() {
  const { provider, connection } = await openDatabase(TABLES);
  const connections = async () => {
    const reader = await connection.runAndReadAll('FROM duckdb_connection_count()');
    return Number(reader.getRows()[0]![0]);
  };
  const before = await connections();
  const start = (table: string, signal?: AbortSignal) =>
    provider.stream!(listing(table), { signal })[Symbol.asyncIterator]();
  return { provider, connection, start, held: async () => (await connections()) - before };
}

it('gives every row in order, in bounded batches, and none for no rows', async () => {
  const { provider, held } = await open();
  const batches = [];
  const scan = listing('some_rows', { orderBy: [{ column: 0, desc: true }] });
  for await (const batch of provider.stream!(scan)) batches.push(batch);
  for await (const batch of provider.stream!({ ...scan, limit: 0 })) batches.push(batch);
  expect(batches.map(({ rowCount }) => rowCount)).toEqual([2048, 2048, 904]);
  expect(batches.flatMap(({ columns }) => columns[0])).toEqual(
    Array.from({ length: 5000 }, (_, i) => 4999 - i),
  );
  expect(await held()).toBe(0);
});

it('reads only as far as it is asked, keeps no scan waiting, and lets go on return', async () => {
  const { provider, start, held } = await open();
  const streams = Array.from({ length: 4 }, () => start('endless'));
  for (const stream of streams) expect((await stream.next()).value.columns[0][5]).toBe(5);
  expect(await held()).toBe(4);
  expect((await provider.scan(listing('some_rows', { limit: 1 }))).columns).toEqual([[0]]);
  for (const stream of streams) await stream.return!();
  expect(await held()).toBe(0);
});

it('frees the memory of a sort that is left unread', async () => {
  const { provider, connection } = await open();
  await connection.run('CREATE VIEW many AS SELECT range AS x FROM range(500000)');
  const bytes = async () => {
    const sql = "SELECT memory_usage_bytes FROM duckdb_memory() WHERE tag = 'ORDER_BY'";
    return Number((await connection.runAndReadAll(sql)).getRows()[0]![0]);
  };
  for await (const batch of provider.stream!(
    listing('many', { orderBy: [{ column: 0, desc: true }] }),
  )) {
    expect(batch.columns[0]![0]).toBe(499_999);
    expect(await bytes()).toBeGreaterThan(0);
    break;
  }
  expect(await bytes()).toBe(0);
});

it('lets go on an abort between reads, and rejects the next', async () => {
  const { start, held } = await open();
  const controller = new AbortController();
  const stream = start('endless', controller.signal);
  await stream.next();
  controller.abort();
  await expect.poll(held).toBe(0);
  await expect(stream.next()).rejects.toBe(controller.signal.reason);
});

it('interrupts a read that is under way on an abort', async () => {
  const { start, held } = await open();
  const controller = new AbortController();
  const read = start('barren', controller.signal).next();
  await vi.waitUntil(held);
  controller.abort();
  await expect(read).rejects.toBe(controller.signal.reason);
  expect(await held()).toBe(0);
});

it('ends when the provider closes', async () => {
  const { provider, start } = await open();
  const stream = start('endless');
  await stream.next();
  await provider.close();
  await expect(stream.next()).rejects.toThrow('The provider is closed');
  await expect(start('endless').next()).rejects.toThrow('The provider is closed');
});

it('fails, rather than ends early, when the statement fails partway', async () => {
  const { provider } = await open();
  let rows = 0;
  const read = async () => {
    for await (const { rowCount } of provider.stream!(listing('broken'))) rows += rowCount;
  };
  await expect(read()).rejects.toMatchObject({ code: 'PROVIDER_FAILED' });
  expect(rows).toBeGreaterThan(0);
});
