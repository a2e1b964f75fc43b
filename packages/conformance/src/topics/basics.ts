import {
  combine,
  constant,
  contextValue,
  count,
  field,
  filter,
  lastUpdate,
  max,
  measure,
  member,
  min,
  or,
  sum,
  sumProduct,
  switchOn,
  type Measure,
  type Value,
} from '@imkit/engine';
import type { Topic } from '../fixture';
import { TOTAL, roughly } from '../result-rows';
import { expect, it } from '../runner';
import { table } from '../table';
import { tweets } from '../tweets';

const pairs = table({ a: 'integer', b: 'integer' }, [3, 1], [4, 1], [5, 9]);

export const basics: Topic = (open) => {
  it('gives named measures, and the time at which the source was read', async () => {
    const now = '2024-03-10T08:30:00.000Z';
    const t = await open(tweets, {
      now: () => Date.parse(now),
      measures: { total: sum('likes'), doubled: measure('total').multiply(constant(2)) },
    });
    const own = { n: count(), last: max('year'), least: min('likes'), at: lastUpdate() };
    const named = { total: measure('total'), doubled: measure('doubled') };
    expect(await t.rows({ measures: { ...own, ...named } })).toEqual([
      [5, 2018, 0, now, 1024, 2048],
    ]);
  });

  it('aggregates, calculates and filters a plain table', async () => {
    const t = await open(pairs);
    expect(await t.rows({ measures: { s: sum('a'), m: max('b') } })).toEqual([[12, 9]]);
    expect(await t.rows({ select: '*', filters: [filter('a').gt(4)] })).toEqual([[5, 9]]);
    const measures = {
      both: sum(field('a').plus('b')),
      more: member('a').plus(2),
      square: member<number>('a').map((a) => a ** 2),
    };
    expect(await t.rows({ groupBy: 'a', measures })).toEqual([
      [3, 4, 5, 9],
      [4, 5, 6, 16],
      [5, 14, 7, 25],
    ]);
  });

  it('sums by a level, and under conditions across levels', async () => {
    const t = await open(
      table(
        { country: 'string', city: 'string', people: 'integer' },
        ['France', 'Paris', 2206],
        ['France', 'Lyon', 506],
        ['France', 'Marseille', 855],
        ['Germany', 'Berlin', 3711],
        ['Germany', 'Hamburg', 1805],
      ),
    );
    const all = sum('people');
    const some = all.filter(or(filter('city').in('Paris'), filter('country').in('Germany')));
    const large = some.filter(filter('people').gt(2000));
    expect(await t.rows({ groupBy: 'country', measures: { all, some, large } })).toEqual([
      ['France', 3567, 2206, 2206],
      ['Germany', 5516, 5516, 3711],
    ]);
  });

  it("gives the cell's member of a level, or its finest one in a hierarchy", async () => {
    const t = await open(
      table({ desk: 'string', book: 'string' }, ['A', 'Book1'], ['A', 'Book2'], ['B', 'Book3']),
      { hierarchies: { booking: ['desk', 'book'] } },
    );
    const measures = { level: member('desk'), finest: member('booking') };
    expect(await t.rows({ groupBy: ['desk', 'book'], measures, rollup: true })).toEqual([
      [TOTAL, TOTAL, null, null],
      ['A', TOTAL, 'A', 'A'],
      ['A', 'Book1', 'A', 'Book1'],
      ['A', 'Book2', 'A', 'Book2'],
      ['B', TOTAL, 'B', 'B'],
      ['B', 'Book3', 'B', 'Book3'],
    ]);
  });

  it("follows the query's context", async () => {
    const t = await open(pairs);
    const scaled = combine(sum('a'), contextValue('factor', 1)).map((a, factor) => a! * factor);
    const withFactor = (factor?: number): Promise<Value[][]> =>
      t.rows({ measures: { scaled }, context: { factor } });
    expect([await withFactor(), await withFactor(2), await withFactor(0)]).toEqual([
      [[12]],
      [[24]],
      [[0]],
    ]);
  });

  it('switches between measures by the member of a level', async () => {
    const t = await open(
      table({ currency: 'string', x: 'integer' }, ['EUR', 11], ['USD', 12], ['CAD', 14]),
    );
    const raised = (by: number): Measure<number | null> => sum(field('x').plus(by));
    const options = { otherwise: raised(30), above: raised(40) };
    const picked = switchOn('currency', { EUR: raised(0), USD: raised(10) }, options);
    expect(await t.rows({ groupBy: 'currency', measures: { picked }, rollup: true })).toEqual([
      [TOTAL, 157],
      ['CAD', 44],
      ['EUR', 11],
      ['USD', 22],
    ]);
  });

  it("calls the function of a switch's branch only in the cells that take it", async () => {
    const t = await open(pairs);
    const forThree = member<number>('a').map((a) => 'x'.repeat(4 - a));
    const measures = { picked: switchOn('a', { 3: forThree }) };
    expect(await t.rows({ groupBy: 'a', measures })).toEqual([
      [3, 'x'],
      [4, null],
      [5, null],
    ]);
  });

  it('sums products over the rows that have every factor', async () => {
    const t = await open(
      table(
        { quantity: 'integer', value: 'number' },
        [10, 7.4],
        [15, 2],
        [1, 5.33],
        [12, 6],
        [null, 9],
      ),
    );
    const measures = { worth: sumProduct('quantity', 'value') };
    expect(await t.rows({ measures })).toEqual(roughly([[181.33]]));
  });
};
