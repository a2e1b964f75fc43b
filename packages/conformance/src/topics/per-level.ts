import {
  argmax,
  argmin,
  benchmark,
  constant,
  count,
  member,
  sum,
  timeOffset,
  type Value,
} from '@imkit/engine';
import type { Topic } from '../fixture';
import { TOTAL, day, OTHER, roughly } from '../result-rows';
import { expect, it } from '../runner';
import { table } from '../table';
import { tweets, WITH_TIME_HIERARCHY } from '../tweets';

const likes = sum('likes');

export const perLevel: Topic = (open) => {
  it('averages over the years that have rows', async () => {
    const t = await open(tweets, WITH_TIME_HIERARCHY);
    const measures = { yearly: likes.per('year').avg() };
    expect(await t.rows({ groupBy: 'sender', measures, rollup: true })).toEqual([
      [TOTAL, 512],
      [0, 12.5],
      [1, 0],
      [2, 999],
    ]);
  });

  it('weights each year by its member before it sums them', async () => {
    const t = await open(tweets, WITH_TIME_HIERARCHY);
    const weighted = likes
      .divide(constant(2019).minus(member('year')))
      .per('year')
      .sum();
    expect(await t.rows({ measures: { weighted } })).toEqual([[1011.5]]);
  });

  it('hides a measure above levels, or at and below them', async () => {
    const t = await open(tweets, WITH_TIME_HIERARCHY);
    const both = count().per(['year', 'sender']);
    const measures = {
      aboveAny: both.doNotAggregateAbove(),
      aboveAll: both.doNotAggregateAbove('all'),
      belowAny: both.maskAtOrBelow(),
      belowAll: both.maskAtOrBelow('all'),
    };
    const first = async (...groupBy: string[]): Promise<Value[]> =>
      (await t.rows({ groupBy, measures }))[0]!.slice(groupBy.length);
    expect(await first()).toEqual([null, null, 5, 5]);
    expect(await first('year')).toEqual([null, 2, null, 2]);
    expect(await first('year', 'sender')).toEqual([2, 2, null, null]);
    expect(await first('month')).toEqual([null, null, null, 1]);
  });

  it('finds the first member at which a measure is greatest or least', async () => {
    const t = await open(tweets, WITH_TIME_HIERARCHY);
    const measures = { best: argmax('month', likes), worst: argmin('month', likes) };
    expect(await t.rows({ groupBy: 'year', measures, rollup: true })).toEqual([
      [TOTAL, 3, 1],
      [2017, 11, 12],
      [2018, 3, 1],
    ]);
  });

  it('reads the members inside "Other" as it reads them outside it', async () => {
    const t = await open(tweets);
    const share = count().divide(count().parentValueOn('sender'));
    const running = sum(count()).over({ orderBy: 'sender' });
    const measures = { share: share.per('sender').sum(), most: running.per('sender').max() };
    const groupBy = { field: 'sender', top: 1, other: true };
    expect(await t.rows({ groupBy, measures })).toEqual(
      roughly([
        [0, 0.6, 3],
        [OTHER, 0.4, 5],
      ]),
    );
  });

  it('lets comparative measures use its levels as groups', async () => {
    const t = await open(
      table(
        { date: 'date', x: 'integer' },
        ['2024-01-05', 1],
        ['2024-02-05', 2],
        ['2024-03-05', 6],
      ),
    );
    const before = timeOffset(sum('x'), { using: 'date', offset: '-1 month' });
    const measures = {
      before: before.per({ field: 'date', granularity: 'MONTH' }).sum(),
      typical: benchmark(count(), { against: 'x', aggregate: 'sum' }).per('x').max(),
    };
    const groupBy = { field: 'date', granularity: 'YEAR' } as const;
    expect(await t.rows({ groupBy, measures })).toEqual([[day('2024-01-01'), 3, 3]]);
  });

  it('finds the best and the worst bucket of a field', async () => {
    const days = [
      ['2024-01-05', 4],
      ['2024-01-20', 4],
      ['2024-02-05', 5],
      ['2025-01-05', 6],
    ];
    const t = await open(table({ date: 'date', likes: 'integer' }, ...days));
    const month = { field: 'date', granularity: 'MONTH' } as const;
    const measures = { best: argmax(month, likes), worst: argmin(month, likes) };
    expect(await t.rows({ measures })).toEqual([[day('2024-01-01'), day('2024-02-01')]]);
  });
};
