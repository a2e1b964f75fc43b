import { expect, it } from 'vitest';
import { spyProvider } from '../../test/spy-provider';
import {
  benchmark,
  compare,
  count,
  createEngine,
  extract,
  field,
  filter,
  growth,
  measure,
  percentile,
  queryAcross,
  rate,
  sql,
  stddev,
  sum,
  timeOffset,
  toDate,
} from '../index';

const sales = [{ shop: 'a', city: 'x', year: 2024, on: '2024-01-01', amount: 1.5 }];
const v = sum('amount');
const byMonth = { groupBy: { field: 'on', granularity: 'MONTH' } };

async function refusal(ask, source = {}) {
  const provider = spyProvider({ sales });
  const engine = createEngine({ sources: { sales: { provider, ...source } } });
  const error = await ask(engine).then(
    () => undefined,
    (error) => error,
  );
  expect(error).toMatchObject({ name: 'ImkitError' });
  expect(provider.calls).toEqual([]);
  return error.message;
}

it.each([
  [stddev('shop'), 'Use a numeric field'],
  [sum(field('shop').plus(1)), 'Arithmetic needs numbers'],
  [sum('amont'), 'Did you mean "amount"?'],
  [v.filter(filter('year').in('soon')), 'Give a number'],
  [sql('sum(amount)'), 'Write it with fields instead'],
  [measure('totl'), 'Did you mean "total"?'],
  [timeOffset(v, { using: 'year', offset: '-1 month' }), 'Give an offset in years'],
  [timeOffset(v, { using: 'shop', offset: '-1 year' }), 'Use a time field'],
  [timeOffset(sum('shop'), { using: 'on', offset: '-1 year' }), 'Use a numeric field'],
  [
    growth(v, { using: 'on', offset: '-3 days' }),
    'by -3 day, which is no whole number of months',
    byMonth,
  ],
  [growth(v, { using: 'one', offset: '-1 year' }), 'Did you mean "on"?'],
  [compare(v, { period: { year: 'year' } }), 'Add that field to groupBy'],
  [compare(v, { period: { year: 'on' } }), 'use timeOffset()'],
  [compare(v, { within: 'shop' }), 'Group by { field: "shop", as, sets }'],
  [compare(v, { parent: 'goe' }), 'Did you mean "geo"?'],
  [rate(v, { using: 'shops' }), 'Did you mean "shop"?'],
  [benchmark(v, { against: 'shops' }), 'Did you mean "shop"?'],
])('names the measure and the fix before any scan, case %#', async (bad, fix, query = {}) => {
  const source = {
    hierarchies: { geo: ['city', 'shop'] },
    measures: { total: v },
  };
  const message = await refusal(
    (engine) => engine.query({ source: 'sales', ...query, measures: { v, bad } }),
    source,
  );
  expect(message).toMatch(/^The measure "bad" /);
  expect(message).toContain(fix);
});

it.each([
  ['Did you mean "v"?', { having: [filter('w').gt(1)] }],
  ['Give a number', { having: [filter('v').gt('many')] }],
  ['Cannot roll up "city"', { groupBy: 'shop', rollup: ['city'] }],
  [
    'Add that group to rollup',
    { groupBy: ['city', { field: 'shop', top: 1, other: true }], rollup: ['city'] },
  ],
  ['Did you mean "v"?', { groupBy: { field: 'shop', top: 1, by: 'w' } }],
  ['above zero as top', { groupBy: { field: 'shop', other: true } }],
  ['a name for them in "as"', { groupBy: { field: 'shop', sets: {} } }],
  ['Either list rows or group them', { select: '*' }],
  ['Did you mean "bypass"?', { cache: 'bypas' }],
  ['the offset 1.5', { offset: 1.5 }],
  ['Write and(a, b)', { filters: [{ or: filter('shop').in('a') }] }],
  ['needs a time field', { filters: [filter('year').relative('Today')] }],
  ['Use aggregates and arithmetic there', { subquery: { measures: { amount: v.map(Math.abs) } } }],
  [
    "give it type: 'inner' or 'left'",
    { joins: { j: { data: [{ n: 1 }], on: [['year', '>', 'n']] } } },
  ],
  ['Did you mean "inner"?', { joins: { j: { data: [], type: 'iner', on: {} } } }],
])('says %j before any scan', async (fix, query) => {
  expect(
    await refusal((engine) => engine.query({ source: 'sales', measures: { v }, ...query })),
  ).toContain(fix);
});

it("refuses a cycle of a source's measures when the engine is created", () => {
  const measures = { a: measure('b').plus(1), b: measure('a') };
  expect(() => createEngine({ sources: { sales: { data: sales, measures } } })).toThrow(
    'cycle: "a" uses "b" uses "a". Break it',
  );
});

const labelled = (...dependencies) => ({ dependencies, function: String });

it.each([
  ['"a" uses "b" uses "a"', { a: { value: field('b').plus(1) }, b: { value: field('a') } }],
  ['"a" uses "b" uses "a"', { a: labelled('b'), b: labelled('a') }],
  ['"a" uses "b" uses "a"', { a: labelled('shop', count('b')), b: labelled('city', count('a')) }],
  ['use combine()', { a: labelled(v) }],
  ['toDate() first', { a: { value: extract('shop', 'MONTH') } }],
  ['give a format', { a: { value: toDate('shop') } }],
])('refuses a derived field with %j', async (fix, fields) => {
  expect(
    await refusal((engine) => engine.query({ source: 'sales', groupBy: 'a' }), { fields }),
  ).toContain(fix);
});

const one = { source: 'sales', measures: { v } };

it.each([
  ['Did you mean "inner"?', [one], { join: 'iner' }],
  ['Did you mean "orderBy"?', [one], { orderby: [] }],
  ['the limit -1', [one], { limit: -1 }],
  ['Give two or more', [], {}],
  ['Use groupBy instead of select', [one, { source: 'sales', select: '*' }], {}],
])('refuses to align queries with %j', async (fix, queries, options) => {
  expect(await refusal((engine) => queryAcross(engine, queries, options))).toContain(fix);
});

it.each([
  [one, one],
  [
    { source: 'sales', ...byMonth },
    { source: 'sales', groupBy: 'on' },
  ],
])('refuses to align columns that only share a name', async (...queries) => {
  await expect(queryAcross(createEngine({ sources: { sales } }), queries)).rejects.toThrow(
    'Rename one of them',
  );
});

it.each([
  ['such as "-1 year"', () => growth(v, { using: 'on', offset: 'last year' })],
  ['a fraction from 0 to 1', () => percentile('amount', 95)],
  ['exactly one of period, parent and within', () => compare(v, {})],
  ['Did you mean "ratio"?', () => compare(v, { method: 'ration', parent: 'geo' })],
  ['Did you mean "avg"?', () => benchmark(v, { against: 'shop', aggregate: 'avge' })],
  ['such as sum("field")', () => rate('amount', { using: 'shop' })],
  ['Write it with yyyy', () => toDate('shop', '%Y%m%d')],
  ['Did you mean "Yesterday"?', () => filter('on').relative('Yesteday')],
])('says %j as soon as it is written', (fix, build) => {
  expect(build).toThrow(fix);
});

it("says where a user's function failed", async () => {
  const bad = v.map(() => {
    throw new Error('no rate');
  });
  const query = { source: 'sales', groupBy: 'shop', measures: { bad } };
  await expect(createEngine({ sources: { sales } }).query(query)).rejects.toMatchObject({
    code: 'FUNCTION_FAILED',
    message: 'The measure "bad" failed at shop = "a": no rate',
  });
});
