import {
  count,
  filter,
  queryPivot,
  rate,
  sum,
  toPivot,
  toText,
  type Pivot,
  type Value,
} from '@imkit/engine';
import type { Topic } from '../fixture';
import { TOTAL, cellOf } from '../result-rows';
import { expect, it } from '../runner';
import { column, table } from '../table';

const budget = table(
  { kind: 'string', category: 'string', year: 'integer', month: 'integer', amount: 'integer' },
  ['income', 'pay', 2022, 1, 100],
  ['spending', 'food', 2022, 1, 10],
  ['spending', 'food', 2022, 2, 20],
  ['spending', 'rent', 2023, 1, 40],
);
const amount = sum('amount');
const income = filter('kind').in('income');
const byPeriod = {
  source: 't',
  groupBy: 'category',
  pivotBy: ['year', 'month'],
  measures: { in: amount.filter(income), out: amount.filter({ not: income }) },
};

const rowHeaders = ({ rows, rowGroups }: Pivot): Value[][] =>
  rows.map((row) => rowGroups.map(({ name }) => cellOf(row, name)));
const columnHeaders = ({ columns, columnGroups }: Pivot): Value[][] =>
  columns.map(({ header }) => columnGroups.map(({ name }) => cellOf(header, name)));

export const pivots: Topic = (open) => {
  it('has totals on both axes, and leaves out empty columns', async () => {
    const { engine } = await open(budget);
    expect(toText(await queryPivot(engine, byPeriod)).split('\n')).toEqual([
      '+-------------+-------------+-------------+-------+-------+------+------+------+-------+------+',
      '|        year | Grand Total | Grand Total |  2022 |  2022 | 2022 | 2022 | 2022 |  2023 | 2023 |',
      '|       month | Grand Total | Grand Total | Total | Total |    1 |    1 |    2 | Total |    1 |',
      '|    category |          in |         out |    in |   out |   in |  out |  out |   out |  out |',
      '+-------------+-------------+-------------+-------+-------+------+------+------+-------+------+',
      '| Grand Total |         100 |          70 |   100 |    30 |  100 |   10 |   20 |    40 |   40 |',
      '|        food |        null |          30 |  null |    30 | null |   10 |   20 |  null | null |',
      '|         pay |         100 |        null |   100 |  null |  100 | null | null |  null | null |',
      '|        rent |        null |          40 |  null |  null | null | null | null |    40 |   40 |',
      '+-------------+-------------+-------------+-------+-------+------+------+------+-------+------+',
    ]);
  });

  it('keeps empty columns without minify', async () => {
    const { engine } = await open(budget);
    const { cells } = await queryPivot(engine, byPeriod, { minify: false });
    expect(cells[0]).toEqual([100, 70, 100, 30, 100, 10, null, 20, null, 40, null, 40]);
  });

  it('tells a total from null and from empty text, on either axis', async () => {
    const { engine } = await open(
      table({ x: 'string', v: 'integer' }, ['a', 1], ['', 2], [null, 4]),
    );
    const query = { source: 't', measures: { v: sum('v') } };
    const down = await queryPivot(engine, { ...query, groupBy: 'x' });
    const across = await queryPivot(engine, { ...query, pivotBy: 'x' });
    const headers = [[TOTAL], [''], ['a'], [null]];
    expect([rowHeaders(down), down.cells]).toEqual([headers, [[7], [2], [1], [4]]]);
    expect([columnHeaders(across), across.cells]).toEqual([headers, [[7, 2, 1, 4]]]);
  });

  it('cuts whole rows, says so, and keeps the totals of all', async () => {
    const { engine } = await open(budget);
    const query = { ...byPeriod, pivotBy: 'month', measures: { n: count() }, limit: 1 };
    const pivot = await queryPivot(engine, query);
    expect(pivot).toMatchObject({
      truncated: true,
      cells: [
        [4, 3, 1],
        [2, 1, 1],
      ],
    });
    expect(rowHeaders(pivot)).toEqual([[TOTAL], ['food']]);
  });

  it('sorts rows by their share of the total', async () => {
    const { engine } = await open(column('string', 'A', 'B', 'B', 'B'));
    const pivot = await queryPivot(engine, {
      source: 't',
      groupBy: 'x',
      measures: { share: rate(count(), { using: 'x' }) },
      orderBy: [{ field: 'share', desc: true }],
    });
    expect([rowHeaders(pivot), pivot.cells]).toEqual([
      [[TOTAL], ['B'], ['A']],
      [[100], [75], [25]],
    ]);
  });

  it.each([true, false])('sorts columns as the query says, with rollup: %s', async (rollup) => {
    const { engine } = await open(budget);
    const orderBy = ['category', 'month'].map((field) => ({ field, desc: true }));
    const query = { ...byPeriod, pivotBy: 'month', measures: { amount }, orderBy, rollup };
    expect(columnHeaders(toPivot(await engine.query(query))).slice(-2)).toEqual([[2], [1]]);
  });
};
