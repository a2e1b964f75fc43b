import { createEngine, filter, growth, sql, type Query } from '@imkit/engine';
import { expect, it, onTestFinished } from 'vitest';
import { table } from '../src';
import { createFixtureOpener } from '../src/fixture';
import { TOTAL } from '../src/result-rows';
import { PROVIDERS } from './providers';

const sales = table(
  { shop: 'string', year: 'integer', price: 'integer', quantity: 'integer' },
  ['a', 2023, 2, 5],
  ['a', 2024, 3, 5],
  ['b', 2024, 10, 10],
);
const revenue = sql('sum(price * quantity)');
const open = createFixtureOpener(PROVIDERS.duckdb!, onTestFinished);

it('runs a SQL measure on DuckDB, with filters, totals and comparisons', async () => {
  const t = await open(sales);
  const measures = {
    revenue,
    cheap: revenue.filter(filter('price').lt(5)),
    growth: growth(revenue, { using: 'year', offset: '-1 year' }),
  };
  const filters = [filter('year').in(2024)];
  expect(await t.rows({ groupBy: 'shop', measures, filters, rollup: true })).toEqual([
    [TOTAL, 115, 15, 1050],
    ['a', 15, 15, 50],
    ['b', 100, null, null],
  ]);
});

it('counts a member of two sets once in the total of a SQL measure', async () => {
  const t = await open(sales);
  const groupBy = { field: 'shop', as: 'set', sets: { one: ['a'], both: ['a', 'b'] } };
  const [total] = await t.rows({ groupBy, measures: { revenue }, rollup: true });
  expect(total).toEqual([TOTAL, TOTAL, 125]);
});

it.each(['memory', 'http'])('refuses a SQL measure on %s before any scan', async (name) => {
  const { provider } = await createFixtureOpener(PROVIDERS[name]!, onTestFinished)(sales);
  const scan = () => expect.unreachable('a scan was sent');
  const engine = createEngine({ sources: { t: { provider: { ...provider, scan } } } });
  await expect(engine.query({ source: 't', measures: { revenue } })).rejects.toMatchObject({
    code: 'UNSUPPORTED',
    message: expect.stringContaining('The measure "revenue" is written in SQL'),
  });
});

it("explains a scan by its SQL, with users' values apart from it", async () => {
  const { engine } = await open(sales);
  const query: Query = { source: 't', measures: { revenue }, filters: [filter('shop').like('a%')] };
  const { scans, result } = await engine.explain(query);
  expect(result.rows).toEqual([{ revenue: 25 }]);
  expect(scans).toMatchObject([{ source: 't', answeredBy: 'provider', rowCount: 1 }]);
  expect(scans[0]!.sql).toContain('sum(price * quantity)');
  expect(scans[0]!.sql).not.toContain('a%');
  expect(scans[0]!.parameters).toContain('a%');
});
