import {
  aggregate,
  avg,
  combine,
  customMeasure,
  sum,
  sumProduct,
  type Aggregator,
  type Value,
} from '@imkit/engine';
import type { Topic } from '../fixture';
import { TOTAL, OTHER } from '../result-rows';
import { expect, it } from '../runner';
import { table } from '../table';
import { tweets } from '../tweets';

function addScaled(sums: number[], factor: number, vector: number[]): number[] {
  return vector.map((item, i) => (sums[i] ?? 0) + factor * item);
}

const scaledSum: Aggregator<number[], [number, number[]]> = {
  start: () => [],
  contribute: addScaled,
  merge: (sums, other) => addScaled(sums, 1, other),
};

/** An expected row: the year, then the same vector, to nine decimal places, for each measure. */
function vectorRow(year: Value, measureCount: number, ...vector: number[]): unknown[] {
  return [
    year,
    ...Array<unknown>(measureCount).fill(vector.map((item) => expect.closeTo(item, 9))),
  ];
}

const quarters = table(
  { year: 'integer', factor: 'number', vector: 'vector' },
  [2018, 0.6, '[10,15]'],
  [2018, 0.7, '[20,14]'],
  [2018, 0.8, '[8,10]'],
  [2018, 0.9, '[15,12]'],
  [2019, 1, '[14,10]'],
  [2019, 1, '[16,17]'],
  [2019, 1, '[6,15]'],
  [2019, 1, '[13,15]'],
  [2020, 2, '[4,5]'],
);
const instruments = table(
  { year: 'integer', instrument: 'integer', vector: 'vector' },
  [2018, 1, '[10,15]'],
  [2018, 2, '[20,14]'],
  [2018, 3, '[8,10]'],
  [2019, 1, '[15,12]'],
  [2019, 2, '[14,10]'],
  [2019, 3, '[16,17]'],
);
const trades = table(
  { year: 'integer', instrument: 'integer', trade: 'integer', factor: 'number' },
  [2018, 1, 1, 0.6],
  [2018, 1, 2, 0.7],
  [2018, 2, 2, 1],
  [2018, 2, 5, 1],
  [2018, 3, 5, 1],
  [2019, 1, 4, 0.8],
  [2019, 2, 1, 0.8],
  [2019, 3, 4, 2],
);
const withTrades = {
  tables: { trades },
  stores: {
    trades: {
      on: { year: 'year', instrument: 'instrument' },
      key: ['year', 'instrument', 'trade'],
    },
  },
};

const listing: Aggregator<number[], [number], string> = {
  start: () => [],
  contribute: (all, value) => [...all, value],
  merge: (all, other) => [...all, ...other],
  output: (all) => all.toSorted((a, b) => a - b).join(' '),
};

export const customAggregates: Topic = (open) => {
  it('aggregates fields with functions of its own, at every total', async () => {
    const t = await open(quarters);
    const measures = {
      own: aggregate(scaledSum, 'factor', 'vector'),
      built: sumProduct('factor', 'vector'),
    };
    expect(await t.rows({ groupBy: 'year', measures, rollup: true })).toEqual([
      vectorRow(TOTAL, 2, 96.9, 104.6),
      vectorRow(2018, 2, 39.9, 37.6),
      vectorRow(2019, 2, 49, 57),
      vectorRow(2020, 2, 8, 10),
    ]);
  });

  it('averages vectors, and runs windows over them', async () => {
    const t = await open(quarters);
    const measures = { mean: avg('vector'), run: sum(sum('vector')).over({ orderBy: 'year' }) };
    expect(await t.rows({ groupBy: 'year', measures })).toEqual([
      [2018, [13.25, 12.75], [53, 51]],
      [2019, [12.25, 14.25], [102, 108]],
      [2020, [4, 5], [106, 113]],
    ]);
  });

  it.each([
    [
      ['trade', 'year'],
      [113, 106.3],
      [98, 89.2],
    ],
    [
      ['trade', 'year', 'instrument'],
      [61, 57.5],
      [55.2, 51.6],
    ],
  ])('aggregates measures for each %j', async (levels, first, second) => {
    const t = await open(instruments, withTrades);
    const [factor, vector] = [sum('trades.factor'), sum<number[]>('vector')];
    const measures = {
      own: combine(factor, vector).per(levels).aggregate(scaledSum),
      built: vector.multiply(factor).per(levels).sum(),
    };
    expect(await t.rows({ groupBy: 'year', measures })).toEqual([
      vectorRow(2018, 2, ...first),
      vectorRow(2019, 2, ...second),
    ]);
  });

  it("contributes a store's row once to a total, however many of its cells that row is in", async () => {
    const t = await open(tweets, {
      tables: { bonus: table({ sender: 'integer', points: 'integer' }, [0, 7], [2, 9]) },
      stores: { bonus: { on: { sender: 'sender' } } },
    });
    const measures = { points: aggregate(listing, 'bonus.points') };
    expect(await t.rows({ groupBy: 'year', measures, rollup: true })).toEqual([
      [TOTAL, '7 9'],
      [2017, '7'],
      [2018, '7 9'],
    ]);
  });

  it('runs an aggregator in "Other" and over a window', async () => {
    const t = await open(tweets);
    const likes = sum('likes');
    const measures = { likes, each: aggregate(listing, 'likes') };
    expect(await t.rows({ groupBy: { field: 'sender', top: 1, other: true }, measures })).toEqual([
      [2, 999, '999'],
      [OTHER, 25, '0 0 2 23'],
    ]);
    const pair = aggregate(listing, likes).over({ orderBy: 'sender', rangeBetween: [-1, 0] });
    expect(await t.rows({ groupBy: 'sender', measures: { pair } })).toEqual([
      [0, '25'],
      [1, '0 25'],
      [2, '0 999'],
    ]);
  });

  it('gives a kind of measure of its own all the cells of each grouping', async () => {
    const t = await open(tweets);
    const rank = customMeasure({
      inputs: { likes: sum('likes') },
      evaluate: (cells) =>
        cells.map(
          (cell) => 1 + cells.filter(({ values }) => values.likes! > cell.values.likes!).length,
        ),
    });
    expect(await t.rows({ groupBy: 'sender', measures: { rank }, rollup: true, limit: 2 })).toEqual(
      [
        [TOTAL, 1],
        [0, 2],
        [1, 3],
      ],
    );
  });
};
