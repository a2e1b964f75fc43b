import { avg, count, countDistinct, filter, max, median, min, sum } from '@imkit/engine';
import type { Topic } from '../fixture';
import { expect, it } from '../runner';
import { column, table } from '../table';

const measures = {
  rows: count(),
  values: count('x'),
  distinct: countDistinct('x'),
  sum: sum('x'),
  avg: avg('x'),
  median: median('x'),
  min: min('x'),
  max: max('x'),
};

export const aggregates: Topic = (open) => {
  it.each(['integer', 'number', 'decimal'] as const)(
    'ignores nulls in a column of type %s',
    async (type) => {
      const t = await open(
        table(
          { g: 'string', x: type },
          ['even', 1],
          ['even', 1],
          ['even', 2],
          ['even', 7],
          ['even', null],
          ['none', null],
          ['odd', -5],
          ['odd', 2],
          ['odd', 9],
        ),
      );
      expect(await t.rows({ groupBy: 'g', measures })).toEqual([
        ['even', 5, 4, 3, 11, 2.75, 1.5, 1, 7],
        ['none', 1, 0, 0, null, null, null, null, null],
        ['odd', 3, 3, 3, 6, 2, 2, -5, 9],
      ]);
    },
  );

  it('gives one row of totals even when there are no rows', async () => {
    const totals = [[0, 0, 0, null, null, null, null, null]];
    expect(await (await open(column('integer'))).rows({ measures })).toEqual(totals);
    const t = await open(column('integer', 1));
    expect(await t.rows({ measures, filters: [filter('x').gt(1)] })).toEqual(totals);
  });

  it('adds decimals exactly', async () => {
    const t = await open(column('decimal', 0.1, 0.2));
    expect(await t.rows({ measures: { sum: sum('x'), avg: avg('x') } })).toEqual([[0.3, 0.15]]);
  });

  it('does not let rounding errors pile up in a sum of floats', async () => {
    const t = await open(column('number', ...Array<number>(10).fill(0.1)));
    expect(await t.rows({ measures: { sum: sum('x') } })).toEqual([[1]]);
  });

  it('adds integers past the range of their column', async () => {
    const half = String(2n ** 62n);
    const t = await open(column('integer', half, half, half, half));
    expect(await t.rows({ measures: { sum: sum('x') } })).toEqual([[2 ** 64]]);
  });

  it('adds large integers before it rounds them', async () => {
    const t = await open(column('integer', '9007199254740993', '-9007199254740992'));
    expect(await t.rows({ measures: { sum: sum('x') } })).toEqual([[1]]);
  });

  it.each([
    ['string', ['b', '', 'b'], ['', 'b']],
    ['boolean', [true, false, true], [false, true]],
    [
      'date',
      ['2024-02-01', '1999-12-31', '2024-02-01'],
      ['1999-12-31T00:00:00.000Z', '2024-02-01T00:00:00.000Z'],
    ],
    [
      'timestamp',
      ['2024-02-01T10:00+09:00', '2024-02-01T02:00Z', '2024-02-01T01:00Z'],
      ['2024-02-01T01:00:00.000Z', '2024-02-01T02:00:00.000Z'],
    ],
  ] as const)(
    'finds the extremes and the distinct values of type %s',
    async (type, values, ends) => {
      const t = await open(column(type, ...values, null));
      const { min, max, distinct } = measures;
      expect(await t.rows({ measures: { min, max, distinct } })).toEqual([[...ends, 2]]);
    },
  );
};
