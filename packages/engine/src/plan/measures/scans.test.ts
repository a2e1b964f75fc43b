import { describe, expect, it } from 'vitest';
import { spyProvider } from '../../../test/spy-provider';
import { createEngine } from '../../engine';
import { filter } from '../../language/filter/builder';
import { count, countDistinct, sum } from '../../language/measure/aggregates';
import { combine, contextValue, member } from '../../language/measure/basics';
import { lag } from '../../language/measure/window';

const x = sum('x');
const measures = {
  running: sum(x).over({ orderBy: 'time' }),
  before: lag(x).over({ orderBy: 'time' }),
  share: x.divide(x.parentValueOn('time')),
  yearBefore: x.shift({ year: (year) => year - 1 }),
};
const query = { source: 't', groupBy: ['year', 'month'], measures, rollup: true };

/** Each month of each year has a row of 1 for the product "a", and one of 10 for "b". */
function engineOver(years: number) {
  const t = Array.from({ length: years * 24 }, (_, i) => ({
    year: 2000 + Math.floor(i / 24),
    month: 1 + (Math.floor(i / 2) % 12),
    product: i % 2 ? 'b' : 'a',
    x: i % 2 ? 10 : 1,
  }));
  const provider = spyProvider({
    t,
    tags: [
      { of: 'a', tag: 'p' },
      { of: 'a', tag: 'q' },
      { of: 'b', tag: 'q' },
    ],
  });
  const source = {
    provider,
    hierarchies: { time: ['year', 'month'] },
    stores: { tags: { on: { product: 'of' } } },
    fields: {
      half: {
        bucket: combine(member<number>('month'), contextValue('last', 6)).map((month, last) =>
          month! > last ? 'H2' : 'H1',
        ),
      },
    },
  };
  return { engine: createEngine({ sources: { t: source } }), calls: provider.calls };
}

describe.each([2, 200])('over %i years', (years) => {
  it('one scan gives windows, shares and shifts of a sum at every subtotal', async () => {
    const { engine, calls } = engineOver(years);
    expect((await engine.query(query)).rows).toHaveLength(1 + years * 13);
    expect(calls).toHaveLength(1);
  });

  it('a measure that cannot be merged takes one scan for each grouping', async () => {
    const { engine, calls } = engineOver(years);
    const kinds = countDistinct('product');
    const share = kinds.divide(kinds.parentValueOn('time'));
    await engine.query({
      ...query,
      measures: { share, running: sum(kinds).over({ orderBy: 'time' }) },
    });
    expect(calls.map(({ scan }) => scan.groups.length).sort()).toEqual([0, 1, 2]);
  });
});

describe('after prepare', () => {
  it.each([
    [
      'product',
      filter('product').in('b'),
      { running: 240, before: 10, share: 1 / 12, yearBefore: 10 },
    ],
    ['year', filter('year').in(2001), { running: 264, before: 11, share: 1 / 12, yearBefore: 11 }],
    ['month', filter('month').in(12), { running: 264, before: 11, share: 1, yearBefore: 11 }],
  ])(
    'tiles answer windows, shares and shifts under a filter on %s',
    async (by, where, december) => {
      const { engine, calls } = engineOver(2);
      await engine.query(query);
      await engine.prepare(query, by);
      calls.length = 0;
      const { rows } = await engine.query({ ...query, filters: [where] });
      expect(rows.at(-1)).toEqual({ year: 2001, month: 12, ...december });
      expect(calls).toEqual([]);
    },
  );

  it("a filter on a store's field still counts each row once", async () => {
    const { engine } = engineOver(1);
    const total = { source: 't', measures: { x } };
    await engine.prepare(total, 'tag');
    expect((await engine.query({ ...total, filters: [filter('tag').in('p', 'q')] })).rows).toEqual([
      { x: 132 },
    ]);
  });
});

it('gives new values for a new context, and scans again only if buckets change', async () => {
  const { engine, calls } = engineOver(1);
  const ask = async (context: Record<string, number>) => {
    const scaled = count().multiply(contextValue('factor', 1));
    const { rows } = await engine.query({
      source: 't',
      groupBy: 'half',
      measures: { scaled },
      context,
    });
    return [...rows.map((row) => row.scaled), calls.splice(0).length];
  };
  expect(await ask({})).toEqual([12, 12, 2]);
  expect(await ask({ factor: 2 })).toEqual([24, 24, 0]);
  expect(await ask({ last: 1 })).toEqual([2, 22, 1]);
});
