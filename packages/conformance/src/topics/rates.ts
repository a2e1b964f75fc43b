import { avg, benchmark, count, filter, measure, rate, sum } from '@imkit/engine';
import type { Topic } from '../fixture';
import { TOTAL, OTHER, roughly } from '../result-rows';
import { expect, it } from '../runner';
import { table } from '../table';

const tickets = table(
  { group: 'string', category: 'string', event: 'string', fan: 'boolean', v: 'integer' },
  ['shows', 'plays', 'hamlet', true, 5],
  ['shows', 'plays', 'hamlet', false, 15],
  ['shows', 'plays', 'macbeth', true, 45],
  ['shows', 'plays', 'macbeth', false, 15],
  ['shows', 'musicals', 'cats', true, 20],
  ['sports', 'golf', 'open', false, 100],
);
const v = sum('v');
const plays = filter('category').in('plays');
const macbeth = filter('event').in('macbeth');
const ofCategories = { rate: rate(v, { using: 'category' }) };
const peers = benchmark(v, { against: 'event' });

export const rates: Topic = (open) => {
  it('gives a filtered value in percent of the whole, under the other filters', async () => {
    const t = await open(tickets);
    const measures = { ...ofCategories, whole: rate(v, { using: 'category', raw: true }) };
    expect(await t.rows({ measures, filters: [plays] })).toEqual([[40, 200]]);
    expect(await t.rows({ measures, filters: [plays, filter('group').in('shows')] })).toEqual([
      [80, 100],
    ]);
  });

  it('is null unless the query filters or groups by its field', async () => {
    const t = await open(tickets);
    expect(await t.rows({ measures: { ...ofCategories, peers } })).toEqual([[null, null]]);
  });

  it('takes a filtered rate within each cell, so it is 100 at or below its field', async () => {
    const t = await open(tickets);
    const query = { measures: ofCategories, filters: [filter('category').in('musicals')] };
    expect(await t.rows({ ...query, groupBy: 'group', pivotBy: 'fan' })).toEqual(
      roughly([['shows', true, 200 / 7]]),
    );
    expect(await t.rows({ ...query, groupBy: 'category' })).toEqual([['musicals', 100]]);
    expect(await t.rows({ ...query, groupBy: 'event' })).toEqual([['cats', 100]]);
  });

  it('gives each group its share with no filter, and "Other" too', async () => {
    const t = await open(tickets);
    const groupBy = { field: 'category', top: 1, other: true };
    expect(await t.rows({ groupBy, measures: ofCategories })).toEqual([
      ['golf', 50],
      [OTHER, 50],
    ]);
    const orderBy = [{ field: 'rate' }];
    expect(
      await t.rows({ groupBy: 'category', measures: ofCategories, orderBy, limit: 2 }),
    ).toEqual([
      ['musicals', 10],
      ['plays', 40],
    ]);
  });

  it('shares the whole among the groups that a filter on their field leaves', async () => {
    const t = await open(tickets);
    const category = filter('category');
    for (const where of [category.notIn('golf'), category.in('plays', 'musicals')]) {
      const query = { groupBy: 'category', measures: ofCategories, filters: [where] };
      expect(await t.rows({ ...query, rollup: true })).toEqual([
        [TOTAL, 100],
        ['musicals', 20],
        ['plays', 80],
      ]);
    }
  });

  it('takes the innermost group against its parent, on either axis', async () => {
    const t = await open(tickets);
    const measures = { rate: rate(v, { using: ['category', 'event'] }) };
    const query = { measures, filters: [filter('group').in('shows')] };
    const events = [
      ['musicals', 'cats', 100],
      ['plays', 'hamlet', 25],
      ['plays', 'macbeth', 75],
    ];
    expect(await t.rows({ ...query, groupBy: 'category', pivotBy: 'event' })).toEqual(events);
    expect(await t.rows({ ...query, groupBy: ['category', 'event'], rollup: true })).toEqual([
      [TOTAL, TOTAL, 100],
      ['musicals', TOTAL, 20],
      events[0],
      ['plays', TOTAL, 80],
      ...events.slice(1),
    ]);
    const reversed = await t.rows({ ...query, groupBy: ['event', 'category'] });
    expect(reversed.map((row) => row[2])).toEqual([100, 100, 100]);
  });

  it.each([
    ['avg', 40],
    ['sum', 80],
    ['min', 20],
    ['max', 60],
    ['unique', 2],
  ] as const)('takes the %s over all peers, the selected one too', async (aggregate, expected) => {
    const t = await open(tickets);
    const measures = {
      v,
      against: benchmark(v, { against: 'event', aggregate }),
      using: benchmark(v, { using: 'event', aggregate }),
    };
    expect(await t.rows({ measures, filters: [plays, macbeth] })).toEqual([
      [60, expected, expected],
    ]);
  });

  it("benchmarks within the groups that come before the peers' field", async () => {
    const t = await open(tickets);
    const values = async (groupBy: string[], pivotBy: string[] = []): Promise<unknown[]> => {
      const rows = await t.rows({ groupBy, pivotBy, measures: { peers }, filters: [macbeth] });
      return rows.map((row) => row.at(-1));
    };
    expect(await values(['category', 'fan'])).toEqual([15, 25]);
    expect(await values(['category', 'fan'], ['event'])).toEqual([15, 25]);
    expect(await values(['category', 'fan', 'event'])).toEqual([15, 25]);
    expect(await values(['category', 'event', 'fan'])).toEqual([40, 40]);
  });

  it('benchmarks a rate, in plain, multi-group and pivot queries', async () => {
    const t = await open(tickets);
    const fans = rate(v, { using: 'fan' });
    const measures = { fans, peers: benchmark(fans, { against: 'event' }) };
    const isFan = filter('fan').in(true);
    expect(await t.rows({ measures, filters: [isFan, plays, macbeth] })).toEqual([[75, 50]]);
    const query = { measures, filters: [isFan], orderBy: [{ field: 'peers' }] };
    const expected = [
      ['plays', 'hamlet', 25, 50],
      ['plays', 'macbeth', 75, 50],
      ['musicals', 'cats', 100, 100],
    ];
    expect(await t.rows({ ...query, groupBy: ['category', 'event'] })).toEqual(expected);
    const pivot = await t.rows({ ...query, groupBy: 'category', pivotBy: 'event' });
    expect(pivot).toEqual(expected);
  });

  it('is 0 where a count or a sum has no rows, and null where a mean has none', async () => {
    const t = await open(tickets, { measures: { v } });
    const of = { n: count(), v, named: measure('v'), mean: avg('v') };
    const measures = Object.fromEntries(
      Object.entries(of).map(([name, each]) => [name, rate(each, { using: 'fan' })]),
    );
    const filters = [filter('fan').in(true), filter('event').in('open')];
    expect(await t.rows({ measures, filters })).toEqual([[0, 0, 0, null]]);
  });

  it('counts the peers whose rate is 0', async () => {
    const t = await open(tickets, { measures: { fans: rate(v, { using: 'fan' }) } });
    const fans = measure('fans');
    const measures = {
      mean: benchmark(fans, { against: 'event' }),
      least: benchmark(fans, { against: 'event', aggregate: 'min' }),
      perEvent: fans.per('event').avg(),
    };
    // The shares of fans are 25, 75, 100 and 0.
    expect(await t.rows({ measures, filters: [filter('fan').in(true), macbeth] })).toEqual([
      [50, 0, 75],
    ]);
    expect(await t.rows({ measures, groupBy: 'fan', filters: [macbeth] })).toEqual([
      [false, 50, 0, 25],
      [true, 50, 0, 75],
    ]);
  });
};
