import fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  avg,
  bucketRange,
  count,
  createEngine,
  filter,
  max,
  memoryProvider,
  min,
  sum,
} from '../index';

const orNull = (values) => fc.option(values, { freq: 5 });
const row = fc.record({
  tag: orNull(fc.constantFrom('', 'a', "it's", 'null', '😀', '\uffff')),
  flag: orNull(fc.boolean()),
  whole: orNull(fc.integer({ min: -30, max: 30 })),
  tenths: orNull(fc.integer({ min: -20, max: 20 }).map((n) => n / 10)),
  // Eighths add up without rounding, so sums can be compared digit for digit.
  amount: orNull(fc.integer({ min: -999, max: 999 }).map((n) => n / 8)),
  at: orNull(
    fc.integer({ min: -300, max: 300 }).map((n) => new Date(Date.UTC(2024, 10, 3, 6) + n * 1.7e6)),
  ),
});
const group = fc.constantFrom(
  'tag',
  'flag',
  'whole',
  { field: 'whole', step: 7 },
  { field: 'tenths', step: 0.3 },
  ...['HOUR', 'DAY', 'WEEK', 'MONTH'].map((granularity) => ({ field: 'at', granularity })),
);
const measures = {
  n: count(),
  valued: count('amount'),
  total: sum('amount'),
  mean: avg('amount'),
  first: min('at'),
  last: max('tag'),
  share: count().filter(filter('flag').notIn(true)).divide(count()),
};
const fields = { tenths: { type: 'number' }, at: { type: 'timestamp' } };

/** The filter that selecting these marks of a visual gives. */
function selection({ field, bucket }, keys, exclude) {
  if (!bucket) return exclude ? filter(field).notIn(keys) : filter(field).in(keys);
  const ends = keys.flatMap((key) => (key === null ? [] : bucketRange(key, bucket)));
  if (ends.length === 0) return filter(field).in(null);
  return { field, operation: 'GE,LT', values: keys.includes(null) ? [...ends, null] : ends };
}

it('answers every selection of marks from a tile, exactly as the provider does', async () => {
  const scenario = fc.record({
    data: fc.array(row, { minLength: 1, maxLength: 60, size: 'max' }),
    groupBy: fc.array(group, { maxLength: 2 }),
    entered: group,
    picks: fc.array(fc.nat(), { minLength: 1, maxLength: 3 }),
    exclude: fc.boolean(),
    others: fc.subarray([filter('whole').gt(-11), filter('tag').notIn('a')]),
    limit: fc.option(fc.nat(5), { nil: undefined }),
    sortBy: fc.constantFrom('n', 'mean', 'last', 'share'),
  });
  const property = fc.asyncProperty(scenario, async (given) => {
    const options = { sources: { t: { data: given.data, fields } }, timeZone: 'America/New_York' };
    const tiled = createEngine(options);
    const direct = createEngine({ ...options, tiles: false });
    const query = {
      source: 't',
      groupBy: given.groupBy.map((g, i) => ({ ...(g.field ? g : { field: g }), as: `g${i}` })),
      measures,
      filters: given.others,
      orderBy: [{ field: given.sortBy, desc: true }],
      limit: given.limit,
    };
    const marks = await direct.query({ source: 't', groupBy: given.entered });
    const [column] = marks.columns;
    const keys = given.picks.map((pick) => marks.rows[pick % marks.rows.length][column.name]);
    const selected = {
      ...query,
      filters: [...query.filters, selection(column, keys, given.exclude)],
    };

    await tiled.prepare(query, given.entered);
    expect(tiled.peek(selected)).toEqual(await direct.query(selected));
  });
  await fc.assert(property, { seed: 20010101, numRuns: 300 });
});

it('merges decimal sums without a rounding error', async () => {
  const inner = memoryProvider({
    t: [
      { k: 'a', price: 0.1 },
      { k: 'b', price: 0.2 },
    ],
  });
  const columns = [
    { name: 'k', type: 'string' },
    { name: 'price', type: 'number', scale: 2 },
  ];
  const provider = { scan: inner.scan, describe: async () => ({ columns }) };
  const engine = createEngine({ sources: { t: { provider } } });
  const query = { source: 't', measures: { total: sum('price') } };
  await engine.prepare(query, 'k');
  expect(engine.peek({ ...query, filters: [filter('k').in('a', 'b')] }).rows).toEqual([
    { total: 0.3 },
  ]);
});
