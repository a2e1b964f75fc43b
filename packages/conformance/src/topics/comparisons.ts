import {
  compare,
  field,
  filter,
  sum,
  type CompareOptions,
  type Group,
  type Query,
} from '@imkit/engine';
import type { Topic } from '../fixture';
import { TOTAL } from '../result-rows';
import { expect, it } from '../runner';
import { table } from '../table';

/** The English and the mathematics score of each student, semester by semester. */
const SCORES = {
  Paul: [73, 75, 70, 58, 82, 70, 89, 45],
  Tatiana: [83, 87, 65, 65, 96, 52, 63, 14],
};
const students = table(
  { year: 'integer', semester: 'integer', name: 'string', score: 'integer' },
  ...Object.entries(SCORES).flatMap(([name, scores]) =>
    scores.map((score, i) => [i < 4 ? 2022 : 2023, i % 4 < 2 ? 1 : 2, name, score]),
  ),
);
const score = sum('score');
const semesters = { year: 'year', semester: 'semester' };

const bakery = table(
  { scenario: 'string', price: 'number', sold: 'integer' },
  ['base', 2, 80],
  ['base', 2, 100],
  ['s1', 3, 50],
  ['s1', 3, 74],
  ['s2', 4, 20],
  ['s2', 4, 55],
  ['s3', 2, 100],
  ['s3', 3, 50],
);
const revenue = sum(field('price').multiply('sold'));
const inSets = (sets: Record<string, string[]>): Group => ({
  field: 'scenario',
  as: 'group',
  sets,
});

export const comparisons: Topic = (open) => {
  it('compares with the previous semester, across the turn of the year', async () => {
    const t = await open(students);
    const measures = { score, change: compare(score, { period: semesters }) };
    const query = { groupBy: ['year', 'semester', 'name'], measures };
    const expected = [
      [2022, 1, 'Paul', 148, null],
      [2022, 1, 'Tatiana', 170, null],
      [2022, 2, 'Paul', 128, -20],
      [2022, 2, 'Tatiana', 130, -40],
      [2023, 1, 'Paul', 152, 24],
      [2023, 1, 'Tatiana', 148, 18],
      [2023, 2, 'Paul', 134, -18],
      [2023, 2, 'Tatiana', 77, -71],
    ];
    expect(await t.rows(query)).toEqual(expected);
    const filters = [filter('year').in(2023), filter('semester').in(1)];
    expect(await t.rows({ ...query, filters })).toEqual(expected.slice(4, 6));
  });

  it('gives the progression from the previous year', async () => {
    const t = await open(students);
    const change = compare(score, { method: 'relative', period: { year: 'year' } });
    const measures = { score, progression: change.multiply(100) };
    expect(await t.rows({ groupBy: ['year', 'name'], measures })).toEqual([
      [2022, 'Paul', 276, null],
      [2022, 'Tatiana', 300, null],
      [2023, 'Paul', 286, 3.6231884057971016],
      [2023, 'Tatiana', 225, -25],
    ]);
  });

  it.each<[CompareOptions, (number | null)[]]>([
    [{ period: { year: 'y', quarter: 'p' } }, [null, null, 2, 4]],
    [{ period: { year: 'y', quarter: 'p' }, offset: 2 }, [null, -6, null, null]],
    [{ period: { year: 'y', month: 'p' }, offset: -9, method: 'ratio' }, [null, null, 2, null]],
    [{ period: { year: 'y', month: 'p' }, offset: 'first' }, [0, 1, 0, 4]],
    [{ period: { year: 'y' }, offset: 1 }, [-3, null, null, null]],
    [{ period: { year: 'y' }, offset: 'first' }, [0, 0, 3, null]],
  ])('compares by %j', async (options, expected) => {
    const t = await open(
      table(
        { y: 'integer', p: 'integer', v: 'integer' },
        [2022, 1, 1],
        [2022, 4, 2],
        [2023, 1, 4],
        [2023, 2, 8],
      ),
    );
    const rows = await t.rows({ groupBy: ['y', 'p'], measures: { c: compare(sum('v'), options) } });
    expect(rows.map((row) => row[2])).toEqual(expected);
  });

  it('compares a subtotal only if it has the whole period', async () => {
    const t = await open(students);
    const measures = {
      year: compare(score, { period: { year: 'year' } }),
      semester: compare(score, { period: semesters }),
    };
    const groupBy = [
      { field: 'year', as: 'y' },
      { field: 'semester', as: 's' },
    ];
    expect(
      await t.rows({ groupBy, measures, rollup: true, filters: [filter('year').in(2023)] }),
    ).toEqual([
      [TOTAL, TOTAL, null, null],
      [2023, TOTAL, -65, null],
      [2023, 1, -18, 42],
      [2023, 2, -47, -89],
    ]);
  });

  it('gives the revenue of each scenario', async () => {
    const t = await open(bakery);
    expect(await t.rows({ groupBy: 'scenario', measures: { revenue } })).toEqual([
      ['base', 360],
      ['s1', 372],
      ['s2', 300],
      ['s3', 350],
    ]);
  });

  it('compares each scenario with the one before it in its set', async () => {
    const t = await open(bakery);
    const groupBy = inSets({
      group1: ['base', 's1'],
      group2: ['base', 's2'],
      group3: ['base', 's3'],
      group4: ['s1', 's2', 's3'],
    });
    const measures = { revenue, change: compare(revenue, { within: 'scenario' }) };
    expect(await t.rows({ groupBy, measures })).toEqual([
      ['group1', 'base', 360, 0],
      ['group1', 's1', 372, 12],
      ['group2', 'base', 360, 0],
      ['group2', 's2', 300, -60],
      ['group3', 'base', 360, 0],
      ['group3', 's3', 350, -10],
      ['group4', 's1', 372, 0],
      ['group4', 's2', 300, -72],
      ['group4', 's3', 350, 50],
    ]);
  });

  it('keeps sets in their written order, and counts a shared member once in the total', async () => {
    const t = await open(bakery);
    const groupBy = inSets({ z: ['s3', 's2', 'base'], a: ['s2'] });
    const measures = { revenue, change: compare(revenue, { within: 'scenario', offset: 'first' }) };
    const filters = [filter('scenario').in('s2', 'base')];
    expect(await t.rows({ groupBy, measures, filters, rollup: true })).toEqual([
      [TOTAL, TOTAL, 660, null],
      ['z', TOTAL, 660, null],
      ['z', 's2', 300, -50],
      ['z', 'base', 360, 10],
      ['a', TOTAL, 300, null],
      ['a', 's2', 300, 0],
    ]);
  });

  it('keeps null as a member of a set', async () => {
    const t = await open(table({ c: 'string', v: 'integer' }, ['a', 1], [null, 5], ['b', 9]));
    const groupBy = { field: 'c', as: 'set', sets: { both: [null, 'a'], unknown: [null] } };
    const change = compare(sum('v'), { within: 'c' });
    const query = { source: 't', groupBy, measures: { v: sum('v'), change }, rollup: ['c'] };
    expect(await t.rows(query)).toEqual([
      ['both', TOTAL, 6, null],
      ['both', null, 5, 0],
      ['both', 'a', 1, -4],
      ['unknown', TOTAL, 5, null],
      ['unknown', null, 5, 0],
    ]);
    const result = await t.engine.query<Query>(query);
    const behind = async (row: number): Promise<unknown> =>
      t.rows(await t.engine.detailQuery(query, result, result.rows[row]!));
    expect(await behind(0)).toEqual([
      ['a', 1],
      [null, 5],
    ]);
    expect(await behind(1)).toEqual([[null, 5]]);
  });
};
