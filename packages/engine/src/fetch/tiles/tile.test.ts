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
} from '../../index';

const orNull = (values) => fc.option(values, { freq: 5 });
const row = fc.record({
  tag: orNull(fc.constantFrom('', 'a', "it's", 'null', '😀', '\uffff')),
  flag: orNull(fc.boolean()),
  whole: orNull(fc.integer({ min: -30, max: 30 })),
  tenths: orNull(fc.integer({ min: -20, max: 20 }).map((n) => n / 10)),
  // Eighths add up without rounding, so sums can be compared digit for digit.
  amount: orNull(fc.integer({ min: -999, max: 999 }).map((n) => n / 8)),
  price: orNull(fc.integer({ min: -999, max: 999 }).map((n) => n / 100)),
  huge: orNull(fc.bigInt({ min: -9n, max: 9n }).map((n) => n << 52n)),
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
  wholes: sum('whole'),
  least: min('whole'),
  paid: sum('price'),
  meanPaid: avg('price'),
  hugest: max('huge'),
  first: min('at'),
  last: max('tag'),
  share: count().filter(filter('flag').notIn(true)).divide(count()),
};
const columns = [
  { name: 'tag', type: 'string' },
  { name: 'flag', type: 'boolean' },
  { name: 'whole', type: 'integer' },
  { name: 'tenths', type: 'number' },
  { name: 'amount', type: 'number' },
  { name: 'price', type: 'number', scale: 2 },
  { name: 'huge', type: 'integer' },
  { name: 'at', type: 'timestamp' },
];

/** Rows as a source with typed columns, since only a provider can say that one is of decimals. */
function sourceOf(rows, columns) {
  return { provider: { ...memoryProvider({ t: rows }), describe: async () => ({ columns }) } };
}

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
    picks: fc.array(fc.nat(), { maxLength: 4 }),
    exclude: fc.boolean(),
    others: fc.subarray([filter('whole').gt(-11), filter('tag').notIn('a')]),
    limit: fc.option(fc.nat(5), { nil: undefined }),
    sortBy: fc.constantFrom('n', 'mean', 'last', 'share'),
  });
  const property = fc.asyncProperty(scenario, async (given) => {
    const options = { sources: { t: sourceOf(given.data, columns) }, timeZone: 'America/New_York' };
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
  const rows = [
    { tag: 'a', price: 0.1 },
    { tag: 'b', price: 0.2 },
  ];
  const engine = createEngine({ sources: { t: sourceOf(rows, columns) } });
  const query = { source: 't', measures: { total: sum('price') } };
  await engine.prepare(query, 'tag');
  expect(engine.peek({ ...query, filters: [filter('tag').in('a', 'b')] }).rows).toEqual([
    { total: 0.3 },
  ]);
});

it.each([
  ['an integer past 2^53', 2n ** 60n, 3],
  ['integers that pass 2^53 together', Number.MAX_SAFE_INTEGER, 2],
  ['a large float', 1e15 + 0.5, 0.01],
])('loses no digit of a small sum that comes after %s', async (_, large, small) => {
  const t = [large, small].map((amount, k) => ({ k, amount }));
  const engine = createEngine({ sources: { t } });
  const query = { source: 't', measures: { total: sum('amount') } };
  await engine.prepare(query, 'k');
  expect(engine.peek({ ...query, filters: [filter('k').in(1)] }).rows).toEqual([{ total: small }]);
});

it('answers filters on two axes, and other groupings, from one tile', async () => {
  const t = Array.from({ length: 27 }, (_, n) => ({
    n,
    x: n % 3,
    y: Math.floor(n / 3) % 3,
    z: Math.floor(n / 9),
  }));
  const engine = createEngine({ sources: { t } });
  const total = { source: 't', measures: { total: sum('n') } };
  await engine.prepare({ ...total, groupBy: 'z' }, ['x', 'y']);
  const totals = (groupBy, ...filters) =>
    engine.peek({ ...total, groupBy, filters }).rows.map((row) => row.total);

  expect(totals('z', filter('x').in(0, 2), filter('y').in(1))).toEqual([3 + 5, 12 + 14, 21 + 23]);
  expect(totals('x', filter('z').in(0))).toEqual([0 + 3 + 6, 1 + 4 + 7, 2 + 5 + 8]);
  expect(totals([], filter('x').notIn(0, 1), filter('y').lt(1))).toEqual([2 + 11 + 20]);
  expect(totals([], filter('x').in(7))).toEqual([null]);
  expect(totals('z', filter('x').in(7))).toEqual([]);
});
