import { setTimeout } from 'node:timers/promises';
import type { Scan } from '@imkit/engine';
import { expect, it } from 'vitest';
import { openDatabase } from '../../test/open-database';
import { duckdbProvider } from './duckdb-provider';

const TABLES = `
  CREATE TABLE small AS FROM range(3);
  CREATE VIEW endless AS FROM range(1000000000000000) WHERE range % 7 = 0`;

const countOf = (table: string): Scan => ({
  table,
  joins: [],
  where: [],
  groups: [],
  aggregates: [{ aggregation: 'count' }],
});

it('answers a scan while another runs, and interrupts that one on abort', async () => {
  const { provider } = await openDatabase(TABLES);
  await provider.describe('endless');
  const controller = new AbortController();
  const endless = provider.scan(countOf('endless'), { signal: controller.signal });
  expect((await provider.scan(countOf('small'))).columns).toEqual([[3]]);
  controller.abort();
  await expect(endless).rejects.toBe(controller.signal.reason);
});

it.each([0, 50])(
  'frees every connection when more scans than it has are aborted after %i ms',
  async (delay) => {
    const { provider } = await openDatabase(TABLES);
    await provider.describe('endless');
    const controller = new AbortController();
    const { signal } = controller;
    const outcomes = Promise.allSettled(
      Array.from({ length: 8 }, () => provider.scan(countOf('endless'), { signal })),
    );
    const queued = provider.scan(countOf('small'));
    await setTimeout(delay);
    controller.abort();
    expect(await outcomes).toEqual(Array(8).fill({ status: 'rejected', reason: signal.reason }));
    expect((await queued).columns).toEqual([[3]]);
  },
);

it("finishes scans under way when it closes, refuses later ones, and leaves the user's instance open", async () => {
  const { provider, instance } = await openDatabase(TABLES);
  await provider.describe('small');
  const scan = provider.scan(countOf('small'));
  await provider.close();
  expect((await scan).columns).toEqual([[3]]);
  await expect(provider.scan(countOf('small'))).rejects.toThrow('The provider is closed');
  const second = await duckdbProvider({ instance });
  expect((await second.scan(countOf('small'))).columns).toEqual([[3]]);
  await second.close();
});

it.each([
  [{}, 'needs exactly one of files, path and instance'],
  [{ files: {}, path: 'a.duckdb' }, 'needs exactly one of'],
  [{ file: {} }, 'Did you mean "files"?'],
  [{ files: ['a.csv'] }, 'needs its files by table name'],
])('refuses the options %j', async (options, message) => {
  await expect(duckdbProvider(options as never)).rejects.toThrow(message);
});
