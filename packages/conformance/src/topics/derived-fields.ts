import {
  avg,
  count,
  countDistinct,
  extract,
  filter,
  median,
  sum,
  TIME_PARTS,
  toDate,
} from '@imkit/engine';
import type { Topic } from '../fixture';
import { TOTAL, day, OTHER } from '../result-rows';
import { expect, it } from '../runner';
import { column, table } from '../table';

const visits = table(
  { channel: 'string', user: 'string', hits: 'integer' },
  ['Organic Search', 'u1', 1],
  ['Organic Search', 'u2', 2],
  ['Paid Search', 'u2', 9],
  ['Direct', 'u3', 5],
  ['Social', 'u1', 7],
  [null, 'u4', 3],
);
const ALIASES: Record<string, string> = { 'Organic Search': 'S', 'Paid Search': 'S', Direct: 'D' };
const alias = { dependencies: ['channel'], function: (channel: string) => ALIASES[channel] };
const reverse = (label: string): string[] =>
  Object.keys(ALIASES).filter((key) => ALIASES[key] === label);
const hits = sum('hits');

export const derivedFields: Topic = (open) => {
  it('merges the values that share a label, exactly for every aggregate', async () => {
    const t = await open(visits, { fields: { alias } });
    const measures = {
      hits,
      mean: avg('hits'),
      middle: median('hits'),
      users: countDistinct('user'),
    };
    expect(await t.rows({ groupBy: 'alias', measures })).toEqual([
      ['D', 5, 5, 5, 1],
      ['S', 12, 4, 2, 2],
      [null, 10, 5, 5, 2],
    ]);
    expect(await t.rows({ measures: { labels: countDistinct('alias') } })).toEqual([[2]]);
  });

  it('ranks labels after they are merged', async () => {
    const t = await open(visits, { fields: { alias } });
    const groupBy = { field: 'alias', top: 1, other: true };
    expect(await t.rows({ groupBy, measures: { hits }, rollup: true })).toEqual([
      [TOTAL, 27],
      ['S', 12],
      [OTHER, 15],
    ]);
  });

  it('sorts by the order that the function gives, before the limit', async () => {
    const sizeOf = (hits: number): { value: string; order: number } =>
      hits < 3
        ? { value: 'low', order: 1 }
        : hits < 7
          ? { value: 'mid', order: 2 }
          : { value: 'high', order: 3 };
    const t = await open(visits, {
      fields: { size: { dependencies: ['hits'], function: sizeOf } },
    });
    const orderBy = [{ field: 'size', desc: true }];
    expect(await t.rows({ groupBy: 'size' })).toEqual([['low'], ['mid'], ['high']]);
    expect(await t.rows({ groupBy: 'size', orderBy, limit: 2 })).toEqual([['high'], ['mid']]);
    expect(await t.rows({ select: ['size', 'hits'], orderBy, limit: 3 })).toEqual([
      ['high', 7],
      ['high', 9],
      ['mid', 3],
    ]);
  });

  it.each([
    ['all of the values', reverse],
    ['one of the values', (label: string) => reverse(label)[0]],
  ])('filters to the rows that a label shows, when reverse gives %s', async (_, reverse) => {
    const t = await open(visits, { fields: { alias: { ...alias, reverse } } });
    const on = filter('alias');
    const counts = [on.in('S'), on.notIn('S'), on.isNull(), on.in('Z'), on.likei('d')].map((each) =>
      t.count(each),
    );
    expect(await Promise.all(counts)).toEqual([3, 3, 2, 0, 1]);
  });

  it('warns once and applies no filter without a reverse', async () => {
    const warnings: string[] = [];
    const t = await open(visits, {
      fields: { alias },
      onWarning: (message) => warnings.push(message),
    });
    const filters = [filter('alias').in('S'), filter('user').in('u1')];
    const result = await t.engine.query({ source: 't', measures: { n: count() }, filters });
    expect(await t.count(...filters)).toBe(2);
    expect(warnings).toEqual([expect.stringMatching(/"alias".*reverse/)]);
    expect(result.warnings).toEqual(warnings);
  });

  it("derives a label from a field's measures, under the query's filters", async () => {
    const tier = {
      dependencies: ['user', hits],
      function: (_: string, total: number) => total > 5,
      type: 'boolean',
    } as const;
    const t = await open(visits, { fields: { tier } });
    const query = { groupBy: 'tier', measures: { users: countDistinct('user') } };
    expect(await t.rows(query)).toEqual([
      [false, 2],
      [true, 2],
    ]);
    expect(await t.rows({ ...query, filters: [filter('hits').lt(9)] })).toEqual([
      [false, 3],
      [true, 1],
    ]);
  });

  it.each([
    ['string', '20170630', 'yyyyMMdd', '2017-06-30T00:00:00.000Z'],
    ['integer', 20170630, 'yyyyMMdd', '2017-06-30T00:00:00.000Z'],
    ['string', '30/06/2017 23:05', 'dd/MM/yyyy HH:mm', '2017-06-30T23:05:00.000Z'],
    ['integer', 1498863900, undefined, '2017-06-30T23:05:00.000Z'],
    ['integer', 1498863900123, 'MILLISECONDS', '2017-06-30T23:05:00.123Z'],
    ['integer', 1498863900123999, 'MICROSECONDS', '2017-06-30T23:05:00.123Z'],
    ['string', '20170230', 'yyyyMMdd', null],
    ['string', 'soon', 'yyyyMMdd', null],
  ] as const)('reads the %s %j by the format %s', async (type, value, format, expected) => {
    const t = await open(column(type, value), { fields: { at: { value: toDate('x', format) } } });
    expect(await t.rows({ select: ['at'] })).toEqual([[expected]]);
  });

  it('buckets, filters and takes parts of a time that was text', async () => {
    const fields = {
      month: { value: extract('at', 'MONTH') },
      at: { value: toDate('x', 'yyyyMMdd') },
    };
    const t = await open(column('string', '20170630', '20170601', '20170701', '20180615'), {
      fields,
    });
    const groupBy = { field: 'at', granularity: 'MONTH' } as const;
    const filters = [filter('month').in(6), filter('at').lt('2018-01-01')];
    expect(await t.rows({ groupBy, measures: { n: count() }, filters })).toEqual([
      [day('2017-06-01'), 2],
    ]);
  });

  it("extracts each part of an instant in the engine's zone", async () => {
    const fields = Object.fromEntries(
      TIME_PARTS.map((part) => [part, { value: extract('x', part) }]),
    );
    const t = await open(column('timestamp', '2024-01-01T03:04:05Z'), {
      fields,
      timeZone: 'America/New_York',
    });
    expect((await t.engine.query({ source: 't', select: TIME_PARTS })).rows).toEqual([
      {
        YEAR: 2023,
        QUARTER: 4,
        MONTH: 12,
        WEEK: 52,
        DAY: 31,
        DAY_OF_WEEK: 7,
        DAY_OF_YEAR: 365,
        HOUR: 22,
        MINUTE: 4,
        SECOND: 5,
      },
    ]);
  });
};
