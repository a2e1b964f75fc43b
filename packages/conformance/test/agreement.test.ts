import { createEngine, type EngineOptions, type Query, type Result } from '@imkit/engine';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import type { HoldTables, TestTable } from '../src';
import { PROVIDERS } from './providers';
import { query } from './random/queries';
import { nearly, scanAll, seeded } from './random/run';
import { scan } from './random/scans';
import { JOINS, tables } from './random/tables';
import { timeZone } from './random/values';

const calendar = fc.record({
  timeZone,
  weekStart: fc.nat(6),
  fiscalYearStart: fc.integer({ min: 1, max: 12 }),
});

async function queryAll(
  hold: HoldTables,
  data: Record<string, TestTable>,
  options: Omit<EngineOptions, 'sources'>,
  queries: Query[],
) {
  const { provider, close } = await hold(data);
  const engine = createEngine({ ...options, sources: { t: { provider, joins: JOINS } } });
  try {
    return await Promise.all(queries.map((each) => engine.query(each)));
  } finally {
    engine.dispose();
    await close();
  }
}

function withTolerance(result: Result) {
  const rows = result.rows.map((row) =>
    typeof row.float === 'number' ? { ...row, float: nearly(row.float) } : row,
  );
  return { ...result, rows };
}

it('gives the same answers from every provider, on random tables and queries', async () => {
  const queries = fc.array(query, { minLength: 1, maxLength: 30, size: 'max' });
  const { memory, ...others } = PROVIDERS;
  await fc.assert(
    fc.asyncProperty(tables, calendar, queries, async (...input) => {
      const expected = (await queryAll(memory!, ...input)).map(withTolerance);
      for (const [name, hold] of Object.entries(others)) {
        expect(await queryAll(hold, ...input), name).toEqual(expected);
      }
    }),
    seeded(20),
  );
}, 180_000);

it('gives the same answers from every provider, on random tables and scans', async () => {
  const scans = fc.array(scan, { minLength: 1, maxLength: 12, size: 'max' });
  const { memory, ...others } = PROVIDERS;
  await fc.assert(
    fc.asyncProperty(tables, scans, async (data, scans) => {
      const expected = (await scanAll(memory!, data, scans)).map((rows, i) =>
        rows.map((row) => (scans[i]!.raw ? row : [...row.slice(0, -1), nearly(row.at(-1))])),
      );
      for (const [name, hold] of Object.entries(others)) {
        expect(await scanAll(hold, data, scans), name).toEqual(expected);
      }
    }),
    seeded(15),
  );
}, 180_000);
