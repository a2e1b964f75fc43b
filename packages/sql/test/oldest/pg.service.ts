import { createSqlSource } from '@imkit/datastore';
import pg from 'pg';
import { expect, it, vi } from 'vitest';
import { openStore } from '../../../datastore/test/source/open-store';
import { describeAbandonedStatements } from '../abandoned-statements';
import { usePostgres } from '../open-postgres';
import { batchSizes, listOf, sumOf } from '../scans';

vi.mock('pg', async () => {
  const { loadOldestDriver } = await import('../../../../scripts/services/oldest-drivers');
  return loadOldestDriver('pg');
});

const postgres = usePostgres();

it('runs on a driver that has no queryMode', () => {
  expect(new pg.Query('SELECT 1')).not.toHaveProperty('queryMode');
});

it('answers scans, batches and streams', async () => {
  const provider = await postgres.fill('CREATE TABLE t AS SELECT generate_series(1, 5000) AS x');
  const total = { rowCount: 1, columns: [[12_502_500]] };
  const scan = sumOf('t');
  expect(await provider.scan(scan)).toEqual(total);
  expect(await Promise.all(provider.scanBatch!([{ scan }, { scan }]))).toEqual([total, total]);
  expect(await batchSizes(provider.stream!(listOf('t')))).toEqual([2048, 2048, 904]);
});

it('loads a SQL source, and refuses a second statement', async () => {
  await postgres.fill('CREATE TABLE kept AS SELECT 1 AS id');
  async function load(query: string) {
    const source = createSqlSource({ url: postgres.server().url });
    const ids: unknown[] = [];
    source.addTopic('t', { query, columnCalculators: { twice: (row) => ids.push(row.id) } });
    await source.fetch(await openStore({ twice: 'int' }));
    return ids;
  }
  await expect(load('SELECT id FROM kept; COMMIT; DROP TABLE kept')).rejects.toThrow(
    'multiple commands',
  );
  expect(await load('SELECT id FROM kept')).toEqual([1]);
});

describeAbandonedStatements(postgres);
