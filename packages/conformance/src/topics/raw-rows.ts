import { count, filter, type Query } from '@imkit/engine';
import type { Topic } from '../fixture';
import { day, rowValues } from '../result-rows';
import { expect, it } from '../runner';
import { table } from '../table';

const orders = table(
  { region: 'string', status: 'string', on: 'date' },
  ['US', 'paid', '2024-03-01'],
  ['EU', 'paid', '2024-03-20'],
  ['EU', 'open', '2024-03-20'],
  ['US', 'paid', '2024-04-01'],
  [null, 'open', null],
);

export const rawRows: Topic = (open) => {
  it('lists repeated rows, sorted by a field that it does not show', async () => {
    const t = await open(orders);
    const orderBy = [{ field: 'on', desc: true }];
    expect(await t.rows({ select: ['region'], orderBy })).toEqual([
      ['US'],
      ['EU'],
      ['EU'],
      ['US'],
      [null],
    ]);
  });

  it.each([
    [
      { select: ['status', 'region'], orderBy: [{ field: 'status' }] },
      ['open EU', 'open '],
      ['paid EU', 'paid US'],
      ['paid US'],
    ],
    [
      { groupBy: ['on', 'status'] },
      [`${day('2024-03-01')} paid`, `${day('2024-03-20')} open`],
      [`${day('2024-03-20')} paid`, `${day('2024-04-01')} paid`],
      [' open'],
    ],
  ])('pages %j with no overlap, and says whether more follow', async (query, ...pages) => {
    const { engine } = await open(orders);
    for (const [i, page] of [...pages, []].entries()) {
      const result = await engine.query<Query>({ source: 't', ...query, limit: 2, offset: 2 * i });
      expect(rowValues(result).map((row) => row.join(' '))).toEqual(page);
      expect(result.truncated).toBe(i < 2);
    }
  });

  it("lists the rows behind a number, under the query's filters and the measure's", async () => {
    const { engine } = await open(orders);
    const query: Query = {
      source: 't',
      measures: { paid: count().filter(filter('status').in('paid')) },
      filters: [filter('region').in('EU')],
    };
    const result = await engine.query(query);
    const detail = await engine.detailQuery(query, result, result.rows[0]!, 'paid');
    expect(result.rows).toEqual([{ paid: 1 }]);
    expect(rowValues(await engine.query(detail))).toEqual([['EU', 'paid', day('2024-03-20')]]);
  });

  it.each<Partial<Query>>([
    { groupBy: { field: 'on', granularity: 'MONTH' }, pivotBy: 'region' },
    {
      groupBy: [
        { field: 'status', top: 1, other: true },
        { field: 'region', top: 1, other: true },
      ],
    },
    { groupBy: { field: 'region', as: 'set', sets: { west: ['US'], both: ['US', 'EU'] } } },
  ])('lists as many rows as each cell of %j counts', async (groups) => {
    const { engine } = await open(orders);
    const query: Query = { source: 't', ...groups, measures: { n: count() }, rollup: true };
    const result = await engine.query(query);
    expect(result.rows.length).toBeGreaterThan(4);
    for (const row of result.rows) {
      const { rows } = await engine.query(await engine.detailQuery(query, result, row));
      expect([row, rows.length]).toEqual([row, row.n]);
    }
  });
};
