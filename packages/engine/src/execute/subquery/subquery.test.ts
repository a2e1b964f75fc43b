import { expect, it } from 'vitest';
import { avg, createEngine, filter, sum } from '../../index';

it("filters a subquery's group by any type while the source has no rows", async () => {
  const { rows } = await createEngine({ sources: { sales: [] } }).query({
    source: 'sales',
    subquery: { groupBy: 'year', measures: { total: sum('amount') } },
    measures: { mean: avg('total') },
    filters: [filter('year').in(2024)],
  });
  expect(rows).toEqual([{ mean: null }]);
});
