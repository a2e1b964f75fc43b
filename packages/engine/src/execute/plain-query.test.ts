import fc from 'fast-check';
import { expect, it } from 'vitest';
import { avg, compare, count, createEngine, filter, max, measure, median, sum } from '../index';

const sales = [
  { city: 'Lyon', day: '2023-12-31', year: 2023, amount: 1 },
  { city: 'Lyon', day: '2024-01-01', year: 2024, amount: 2 },
  { city: 'Nice', day: '2024-01-01', year: 2024, amount: null },
  { city: null, day: '2024-02-01', year: 2024, amount: 4 },
  { city: 'Metz', day: null, year: 2025, amount: 8 },
];
const revenue = sum('amount').label('Revenue').format({ style: 'currency', currency: 'EUR' });

it('gives the same result from a cached plan as from a new one, under each filter in turn', async () => {
  const engine = createEngine({ sources: { sales: { data: sales, measures: { revenue } } } });
  const measures = {
    n: count(),
    mean: avg('amount'),
    last: max('day'),
    mid: median('amount'),
    named: measure('revenue'),
  };
  const queries = fc.record({
    groupBy: fc.shuffledSubarray(['city', { field: 'day', granularity: 'MONTH' }, 'year']),
    orderBy: fc.shuffledSubarray([{ field: 'mean', desc: true }, { field: 'last' }]),
    limit: fc.option(fc.nat(4), { nil: undefined }),
    offset: fc.option(fc.nat(5), { nil: undefined, freq: 2 }),
  });
  const narrowings = [[], [filter('city').notIn('Lyon')], [filter('amount').gt(8)]];
  const property = fc.asyncProperty(queries, async (parts) => {
    for (const filters of narrowings) {
      const query = { source: 'sales', measures, ...parts, filters };
      // An empty `having` changes no answer, but a plain query has none.
      expect(await engine.query(query)).toEqual(await engine.query({ ...query, having: [] }));
    }
  });
  await fc.assert(property, { seed: 20010101, numRuns: 60 });
});

it('follows a query object that was changed since it was last asked', async () => {
  const engine = createEngine({ sources: { sales } });
  const query = { source: 'sales', groupBy: { field: 'year', step: 1 }, measures: { n: count() } };
  await engine.query(query);
  query.groupBy.step = 100;
  query.measures.n = sum('amount');
  expect((await engine.query(query)).rows).toEqual([{ year: 2000, n: 15 }]);
});

it('keeps values under their names after a caller reorders the columns of a result', async () => {
  const engine = createEngine({ sources: { sales } });
  const query = { source: 'sales', measures: { n: count(), total: sum('amount') } };
  (await engine.query(query)).columns.reverse();
  const { rows } = await engine.query({ ...query, filters: [filter('city').in('Lyon')] });
  expect(rows).toEqual([{ n: 2, total: 3 }]);
});

it('reads the clock anew for a relative filter, of the query or of a measure', async () => {
  let now = '2023-12-31';
  const engine = createEngine({ sources: { sales }, now: () => now });
  const today = { field: 'day', operation: 'RELATIVE', values: ['Today'] };
  const counts = async () => [
    ...(await engine.query({ source: 'sales', measures: { n: count() }, filters: [today] })).rows,
    ...(await engine.query({ source: 'sales', measures: { n: count().filter(today) } })).rows,
  ];
  expect(await counts()).toEqual([{ n: 1 }, { n: 1 }]);
  now = '2024-01-01';
  expect(await counts()).toEqual([{ n: 2 }, { n: 2 }]);
});

it('takes as the first year one that has rows under the filters', async () => {
  const { rows } = await createEngine({ sources: { sales } }).query({
    source: 'sales',
    groupBy: 'year',
    measures: { change: compare(sum('amount'), { period: { year: 'year' }, offset: 'first' }) },
    filters: [filter('amount').gt(1)],
  });
  expect(rows.map((row) => row.change)).toEqual([0, 8 - 6]);
});
