import {
  count,
  createChain,
  filter,
  queryAcross,
  queryPivot,
  sum,
  toText,
  type ChainStep,
  type Engine,
} from '@imkit/engine';
import type { Topic } from '../fixture';
import { TOTAL, rowValues } from '../result-rows';
import { expect, it } from '../runner';
import { table } from '../table';

const sales = table(
  { shop: 'string', year: 'integer', amount: 'integer' },
  ['a', 2023, 1],
  ['a', 2024, 2],
  ['b', 2024, 4],
  [null, 2024, 8],
);
const returns = [
  { shop: 'a', year: 2024, reason: 'late' },
  { shop: 'a', year: 2024, reason: 'torn' },
  { shop: 'c', year: 2023, reason: 'late' },
  { shop: null, year: 2024, reason: 'late' },
];
const sold = { source: 't', groupBy: 'shop', measures: { sold: sum('amount') } };
const returned = { source: 'returns', groupBy: 'shop', measures: { returned: count() } };

/** Queries that combine the provider under test with an in-memory source. */
export const severalSources: Topic = (open) => {
  async function openBoth(): Promise<Engine> {
    const { engine } = await open(sales);
    engine.setSource('returns', returns);
    return engine;
  }

  it.each([
    [
      'full',
      [
        ['a', 3, 2],
        ['b', 4, null],
        ['c', null, 1],
        [null, 8, 1],
      ],
    ],
    [
      'left',
      [
        ['a', 3, 2],
        ['b', 4, null],
        [null, 8, 1],
      ],
    ],
    [
      'inner',
      [
        ['a', 3, 2],
        [null, 8, 1],
      ],
    ],
  ] as const)('aligns two results on their groups, null too, by a %s join', async (join, rows) => {
    const engine = await openBoth();
    expect(rowValues(await queryAcross(engine, [sold, returned], { join }))).toEqual(rows);
  });

  it('shows a result as totals over the groups that only the other has', async () => {
    const engine = await openBoth();
    const filters = [filter('shop').in('a')];
    const queries = [
      { ...sold, filters },
      { ...returned, groupBy: ['shop', 'reason'], filters },
    ];
    expect(rowValues(await queryAcross(engine, queries))).toEqual([
      ['a', TOTAL, 3, null],
      ['a', 'late', null, 1],
      ['a', 'torn', null, 1],
    ]);
  });

  it('sorts and cuts after aligning, and says when either was cut', async () => {
    const engine = await openBoth();
    const orderBy = [{ field: 'returned', desc: true }];
    const cut = await queryAcross(engine, [sold, returned], { orderBy, limit: 2 });
    expect([rowValues(cut), cut.truncated]).toEqual([
      [
        ['a', 3, 2],
        ['c', null, 1],
      ],
      true,
    ]);
    expect((await queryAcross(engine, [sold, { ...returned, limit: 1 }])).truncated).toBe(true);
  });

  it('lays two results out as one pivot', async () => {
    const engine = await openBoth();
    const pivot = await queryPivot(
      engine,
      [sold, returned].map((query) => ({ ...query, pivotBy: 'year' })),
    );
    expect(
      toText(pivot)
        .split('\n')
        .filter((line) => line.startsWith('|')),
    ).toEqual([
      '|        year | Grand Total | Grand Total | 2023 |     2023 | 2024 |     2024 |',
      '|        shop |        sold |    returned | sold | returned | sold | returned |',
      '| Grand Total |          15 |           4 |    1 |        1 |   14 |        3 |',
      '|           a |           3 |           2 |    1 |     null |    2 |        2 |',
      '|           b |           4 |        null | null |     null |    4 |     null |',
      '|           c |        null |           1 | null |        1 | null |     null |',
      '|        null |           8 |           1 | null |     null |    8 |        1 |',
    ]);
  });

  it("filters one provider by another's result, as a chain and as one query", async () => {
    const engine = await openBoth();
    const shops: ChainStep = {
      name: 'shops',
      query: returned,
      handler({ data, filters }) {
        filters.push(filter('shop').in(data.shops!.map(({ shop }) => shop!)));
      },
    };
    const expected = [
      ['a', 3],
      [null, 8],
    ];
    expect(
      rowValues(await createChain(engine, [shops, { name: 'sold', query: sold }]).run()),
    ).toEqual(expected);
    expect(rowValues(await engine.query({ ...sold, after: [shops] }))).toEqual(expected);
  });
};
