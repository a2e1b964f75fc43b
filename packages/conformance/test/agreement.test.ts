import { createEngine, type EngineOptions, type Query, type Result } from '@imkit/engine';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import type { Hold, Table } from '../src';
import { PROVIDERS } from './providers';
import { query } from './random/queries';
import { JOINS, tables } from './random/tables';
import { timeZone } from './random/values';

const { SEED = 20_240_310, RUNS = 40 } = process.env;

const calendar = fc.record({
  timeZone,
  weekStart: fc.nat(6),
  fiscalYearStart: fc.integer({ min: 1, max: 12 }),
});

async function answers(
  hold: Hold,
  data: Record<string, Table>,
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

function withLeeway(result: Result) {
  const rows = result.rows.map((row) => {
    if (typeof row.float !== 'number') return row;
    const digits = 11 - Math.log10(Math.max(1, Math.abs(row.float)));
    return { ...row, float: expect.closeTo(row.float, digits) };
  });
  return { ...result, rows };
}

it('gives the same answers from every provider, on random tables and queries', async () => {
  const queries = fc.array(query, { minLength: 1, maxLength: 30, size: 'max' });
  const { memory, ...others } = PROVIDERS;
  await fc.assert(
    fc.asyncProperty(tables, calendar, queries, async (...input) => {
      const expected = (await answers(memory!, ...input)).map(withLeeway);
      for (const [name, hold] of Object.entries(others)) {
        expect(await answers(hold, ...input), name).toEqual(expected);
      }
    }),
    {
      seed: Number(SEED),
      numRuns: Number(RUNS),
      interruptAfterTimeLimit: 150_000,
      markInterruptAsFailure: true,
    },
  );
}, 180_000);
