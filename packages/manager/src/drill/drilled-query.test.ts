import {
  benchmark,
  combine,
  compare,
  constant,
  count,
  countDistinct,
  createEngine,
  filter,
  lag,
  measure,
  member,
  not,
  or,
  rate,
  sum,
  switchOn,
  timeOffset,
} from '@imkit/engine';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { shown } from '../../test/dashboard';
import { createInteractionManager } from '../manager';

const v = sum('v');
const PATH = ['country', 'state', 'city'];

async function drilled(source, query, paths, selections) {
  const engine = createEngine({ sources: { s: source } });
  const im = createInteractionManager({ engine, drill: { g: paths } });
  const visual = im.register({ id: 'g', query: { source: 's', ...query } });
  await im.updateFilters(selections);
  await im.idle();
  expect(visual.getState().error).toBeUndefined();
  return { engine, visual };
}

/** Each measure as it is written for a visual that groups by `level`. */
const MEASURES = {
  rate: (level) => rate(v, { using: level }),
  rateOfBoth: (level) => rate(v, { using: ['kind', level] }),
  benchmark: (level) => benchmark(v, { against: level, aggregate: 'max' }),
  nested: (level) => benchmark(rate(v, { using: level }), { against: level }).plus(1),
  running: (level) => sum(v).over({ orderBy: level }),
  lag: (level) => lag(v).over({ orderBy: level }),
  siblings: (level) => sum(v).over({ siblings: level, excludeCurrent: true }),
  partition: (level) => sum(v).over({ orderBy: 'kind', partitionBy: level }),
  total: (level) => v.totalOn(level),
  marginal: (level) => v.marginalTotalOn(level),
  parent: (level) => v.parentValueOn(level),
  compare: (level) => compare(v, { parent: ['kind', level], method: 'ratio' }),
  member: (level) => combine(member(level), v).map((name, value) => `${name}=${value}`),
  named: (level) => measure(`${level}Share`).multiply(2),
  namedInside: (level) => benchmark(measure(`${level}Share`), { against: 'kind' }),
  // These name the field's rows, not the group.
  rows: () => countDistinct('country').plus(count().filter(filter('country').in('a'))),
  per: () => v.per('country').avg(),
};
const OPTIONS = {
  rollup: (name) => ({ rollup: [name] }),
  having: (name) => ({ having: [or(not(filter(name).in('a')), filter('v').gt(12))] }),
  keep: (name) => ({ keep: { [name]: ['c'] }, limit: 1 }),
  orderBy: (name) => ({ orderBy: [{ field: name, desc: true }] }),
  at: (name) => ({ at: { [name]: 'b' } }),
};

test('a drilled visual equals a fresh one written for its level', async () => {
  const name = fc.constantFrom('a', 'b', 'c');
  const row = fc.record({ country: name, state: name, city: name, kind: name, v: fc.nat(9) });
  const visual = fc.record({
    measures: fc.subarray(Object.keys(MEASURES), { minLength: 1 }),
    options: fc.subarray(Object.keys(OPTIONS), { maxLength: 2 }),
    group: fc.constantFrom({}, { as: 'place' }, { top: 2 }, { as: 'place', top: 1, other: true }),
    axis: fc.constantFrom('groupBy', 'pivotBy'),
  });
  const chosen = fc.array(fc.uniqueArray(name, { minLength: 1 }), { minLength: 1, maxLength: 2 });
  const shares = Object.fromEntries(
    PATH.map((level) => [`${level}Share`, rate(v, { using: level }).label('Share')]),
  );
  const rows = fc.array(row, { minLength: 20, maxLength: 40 });
  const property = fc.asyncProperty(rows, visual, chosen, async (data, spec, values) => {
    const { measures, options, group, axis } = spec;
    const queryAt = (level) => ({
      [axis]: { ...group, field: level },
      [axis === 'groupBy' ? 'pivotBy' : 'groupBy']: 'kind',
      measures: { v, ...Object.fromEntries(measures.map((key) => [key, MEASURES[key](level)])) },
      ...Object.assign({}, ...options.map((key) => OPTIONS[key](group.as ?? level))),
    });
    const filters = values.map((list, level) => filter(PATH[level]).in(...list));
    const paths = { [axis === 'groupBy' ? 'group1' : 'colGroup1']: PATH };
    const source = { data, measures: shares };
    const { engine, visual } = await drilled(source, queryAt('country'), paths, filters);
    const fresh = await engine.query({ source: 's', ...queryAt(PATH[values.length]), filters });
    expect(visual.getState().result).toEqual(fresh);
  });
  await fc.assert(property, { seed: 6, numRuns: 60 });
});

describe('on a path of places', () => {
  const data = [
    { country: 'US', state: 'CA', city: 'LA', day: '2023-01-05', year: 2023, v: 2 },
    { country: 'US', state: 'CA', city: 'SF', day: '2024-01-07', year: 2024, v: 8 },
    { country: 'US', state: 'NY', city: 'NYC', day: '2024-02-03', year: 2024, v: 30 },
    { country: 'FR', state: 'IDF', city: 'Paris', day: '2024-03-15', year: 2024, v: 60 },
  ];
  const US = filter('country').in('US');
  const CA = filter('state').in('CA');
  const show = async (query, group1, filters, source = data) =>
    shown((await drilled(source, query, { group1 }, filters)).visual);

  test.each(['country', ['country', 'state'], PATH])(
    'a rate using %j adds up to 100',
    async (using) => {
      const query = { groupBy: 'country', measures: { share: rate(v, { using }) } };
      expect(await show(query, PATH, [US])).toEqual(['CA 25', 'NY 75']);
      expect(await show(query, PATH, [US, CA])).toEqual(['LA 20', 'SF 80']);
    },
  );

  test("a source's measure follows, and keeps its label and format", async () => {
    const share = rate(v, { using: 'country' }).label('Share').format({ style: 'decimal' });
    const query = { groupBy: 'country', measures: { r: measure('alias') } };
    const source = { data, measures: { share, alias: measure('share').label('Part') } };
    const { visual } = await drilled(source, query, { group1: PATH }, [US]);
    expect(shown(visual)).toEqual(['CA 25', 'NY 75']);
    expect(visual.getState().result.columns[1]).toMatchObject({
      label: 'Part',
      format: { style: 'decimal' },
    });
  });

  test("a level's own measures name that level, and follow from there", async () => {
    const measures = { own: rate(v, { using: 'state' }), world: rate(v, { using: 'country' }) };
    const path = ['country', { field: 'state', default: { measures } }, 'city'];
    const query = { groupBy: { field: 'country', top: 5, by: 'v' }, measures: { v } };
    expect((await show(query, path, [US])).toSorted()).toEqual(['CA 25 100', 'NY 75 100']);
    expect((await show(query, path, [US, CA])).toSorted()).toEqual(['LA 20 100', 'SF 80 100']);
  });

  test('members of another type are left out of having, keep and at', async () => {
    const query = { groupBy: 'year', measures: { v } };
    const show2024 = (extra) =>
      show({ ...query, ...extra }, ['year', 'country'], [filter('year').in(2024)]);
    const having = [filter('year').ge(2020), filter('v').gt(40)];
    expect(await show2024({ having, keep: { year: [2023] } })).toEqual(['FR 60']);
    expect((await show2024({ at: { year: 2024 } }))[0]).toContain('98');
  });

  test('switchOn reads the selected member', async () => {
    const measures = { tax: switchOn('country', { US: constant(1), FR: constant(2) }) };
    expect(await show({ groupBy: 'country', measures }, PATH, [US])).toEqual(['CA 1', 'NY 1']);
  });

  test('a path of granularities keeps rates, windows and offsets on its field', async () => {
    const measures = {
      share: rate(v, { using: 'day' }),
      run: sum(v).over({ orderBy: 'day', partitionBy: { field: 'day', granularity: 'YEAR' } }),
      before: timeOffset(v, { using: 'day', offset: '-1 year' }),
    };
    const query = { groupBy: { field: 'day', granularity: 'YEAR' }, measures, filters: [CA] };
    const year = filter('day').ge('2024-01-01').lt('2025-01-01');
    expect(await show(query, ['YEAR', 'MONTH', 'DAY'], [year])).toEqual(['2024-01-01 100 8 2']);
  });
});

describe('on the levels of a hierarchy', () => {
  const data = [
    { y: 2018, m: 2, v: 10 },
    { y: 2019, m: 1, v: 2 },
    { y: 2019, m: 2, v: 5 },
  ];
  const source = { data, hierarchies: { time: ['y', 'm'] } };

  test.each([
    ['a running total', sum(v).over({ orderBy: 'time' }), [2019], [12, 17]],
    ['a lag', lag(v).over({ orderBy: 'time' }), [2019], [10, 2]],
    ['a year to date', sum(v).over({ orderBy: 'time', partitionBy: 'y' }), [2019], [2, 7]],
    ['a comparison of years', compare(v, { period: { year: 'y' } }), [2019], [null, -5]],
    ['a shift', v.shift({ y: (year) => year - 1 }), [2019], [null, 10]],
    ['a parent', v.parentValueOn('time'), [2019], [7, 7]],
    ['a running total', sum(v).over({ orderBy: 'time' }), [2018, 2019], [2, 17]],
  ])('%s, case %#, reads the months of the selected years', async (_, x, years, expected) => {
    const query = { groupBy: 'y', measures: { x } };
    const { visual } = await drilled(source, query, { group1: ['y', 'm'] }, [
      filter('y').in(...years),
    ]);
    expect(visual.getState().result.rows.map((row) => row.x)).toEqual(expected);
  });
});

test('a window that counts calendar time stays on its time below a drill to another field', async () => {
  const data = [
    { day: '2023-12-30', city: 'Lyon', v: 100 },
    { day: '2024-01-10', city: 'Lyon', v: 1 },
    { day: '2024-02-27', city: 'Lyon', v: 2 },
    { day: '2024-02-28', city: 'Paris', v: 4 },
    { day: '2024-03-01', city: 'Paris', v: 8 },
  ];
  const measures = {
    week: sum(v).over({ orderBy: 'day', rangeBetween: ['-6 days', 0] }),
    toDate: sum(v).over({ orderBy: 'day', partitionBy: { field: 'day', granularity: 'YEAR' } }),
  };
  const query = { groupBy: { field: 'day', granularity: 'MONTH' }, measures };
  const february = filter('day').between('2024-02-01', '2024-02-29');
  const { visual } = await drilled(data, query, { group1: ['day', 'city'] }, [february]);
  expect(visual.getState().result.rows).toEqual([
    { city: 'Lyon', week: 2, toDate: 3 },
    { city: 'Paris', week: 4, toDate: 4 },
  ]);
});
