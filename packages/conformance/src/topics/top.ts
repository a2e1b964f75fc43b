import { count, filter, groupFilter, sum, timeOffset, compare, type Query } from '@imkit/engine';
import { cities } from '../cities';
import type { Topic } from '../fixture';
import { TOTAL, rowValues, OTHER } from '../result-rows';
import { expect, it } from '../runner';
import { table, type TestTable } from '../table';

const valuesTable = (...rows: [string | null, number | null][]): TestTable =>
  table({ x: 'string', v: 'integer' }, ...rows);
const v = sum('v');
const topOne = { groupBy: { field: 'x', top: 1, other: true }, measures: { v } };
const pop = sum('population');
const years = table(
  { year: 'integer', x: 'string', v: 'integer' },
  [2024, 'A', 9],
  [2024, 'N', 8],
  [2024, 'B', 1],
  [2023, 'B', 9],
  [2023, 'C', 8],
  [2023, 'A', 2],
);
const before = timeOffset(v, { using: 'year', offset: '-1 year' });
const thisYear = [filter('year').in(2024)];

export const top: Topic = (open) => {
  it('gathers the rest into "Other", among the rows that pass', async () => {
    const t = await open(valuesTable(['A', 5], ['B', 3], ['C', 2]));
    expect(await t.rows(topOne)).toEqual([
      ['A', 5],
      [OTHER, 5],
    ]);
    expect(await t.rows({ ...topOne, filters: [filter('x').notIn('A')] })).toEqual([
      ['B', 3],
      [OTHER, 2],
    ]);
    expect(await t.rows({ ...topOne, filters: [filter('x').in('A')] })).toEqual([['A', 5]]);
    expect(await t.rows({ ...topOne, filters: [filter('x').in('Z')] })).toEqual([]);
  });

  it('selects with "Other" all that it covers, null and a member of that name too', async () => {
    const t = await open(valuesTable(['A', 9], ['B', 3], [null, 2], ['Other', 1]));
    const { rows, columns } = await t.engine.query<Query>({ source: 't', ...topOne });
    const filters = [groupFilter(rows[1]!, columns[0]!)!];
    expect(rows[1]).toEqual({ x: null, v: 6, $other: { x: ['A'] } });
    expect(await t.rows({ measures: { v }, filters })).toEqual([[6]]);
  });

  it('can keep null as a member, but ranks a null value last either way', async () => {
    const t = await open(valuesTable(['A', 1], ['C', null], [null, 5]));
    expect(await t.rows(topOne)).toEqual([
      [null, 5],
      [OTHER, 1],
    ]);
    const groupBy = { ...topOne.groupBy, desc: false };
    expect(await t.rows({ ...topOne, groupBy })).toEqual([
      ['A', 1],
      [OTHER, 5],
    ]);
  });

  it('exempts the members in `keep` from a top N and from a limit, null too', async () => {
    const t = await open(valuesTable(['A', 9], ['B', 5], ['C', 3], ['D', 2], [null, 1]));
    const ranking = { orderBy: [{ field: 'v', desc: true }], keep: { x: ['D', null, 'Z'] } };
    const keptRows = [
      ['A', 9],
      ['D', 2],
      [null, 1],
    ];
    expect(await t.rows({ ...topOne, ...ranking })).toEqual([...keptRows, [OTHER, 8]]);
    expect(await t.rows({ groupBy: 'x', measures: { v }, limit: 1, ...ranking })).toEqual(keptRows);
  });

  it.each([
    [{ top: 1 }, true],
    [{ top: 2 }, false],
    [{ top: 1, other: true }, false],
  ])('with %j of two members, says truncated: %s', async (options, truncated) => {
    const { engine } = await open(valuesTable(['A', 1], ['B', 2]));
    const query = { source: 't', groupBy: { field: 'x', ...options }, measures: { v } };
    expect((await engine.query(query)).truncated).toBe(truncated);
  });

  it('keeps the top members within each parent, by the measure that it names', async () => {
    const t = await open(cities);
    const groupBy = ['continent', { field: 'city', top: 2, by: 'pop', other: true }];
    expect(await t.rows({ groupBy, measures: { n: count(), pop }, rollup: ['city'] })).toEqual([
      ['am', TOTAL, 5, 17],
      ['am', 'nyc', 1, 8],
      ['am', 'chicago', 1, 3],
      ['am', OTHER, 3, 6],
      ['eu', TOTAL, 3, 11.5],
      ['eu', 'london', 1, 9],
      ['eu', 'paris', 1, 2],
      ['eu', OTHER, 1, 0.5],
    ]);
  });

  it('ranks the columns of a pivot over all its rows', async () => {
    const { engine } = await open(years);
    const pivotBy = { field: 'x', top: 1, other: true };
    expect(
      rowValues(await engine.query({ source: 't', groupBy: 'year', pivotBy, measures: { v } })),
    ).toEqual([
      [2023, 'A', 2],
      [2023, OTHER, 17],
      [2024, 'A', 9],
      [2024, OTHER, 9],
    ]);
  });

  it('gives the top members their own earlier values, whoever led then', async () => {
    const t = await open(years);
    const query = { measures: { v, before }, filters: thisYear };
    const expected = [
      ['A', 9, 2],
      ['N', 8, null],
    ];
    const orderBy = [{ field: 'v', desc: true }];
    expect(await t.rows({ ...query, groupBy: { field: 'x', top: 2 } })).toEqual(expected);
    expect(await t.rows({ ...query, groupBy: 'x', orderBy, limit: 2 })).toEqual(expected);
  });

  it.each([[thisYear], [[]]])(
    'compares the "Other" of a period with all but the same members before, under %j',
    async (filters) => {
      const t = await open(years);
      const measures = { v, before, change: compare(v, { period: { year: 'year' } }) };
      const rows = await t.rows({ groupBy: ['year', topOne.groupBy], measures, filters });
      expect(rows.slice(-2)).toEqual([
        [2024, 'A', 9, 2, 7],
        [2024, OTHER, 9, 17, -8],
      ]);
    },
  );
};
