import { filter, type Condition, type Scan } from '@imkit/engine';
import type { Topic } from '../fixture';
import { expect, it } from '../runner';
import { columnRef, scanWith } from '../scan-builders';
import { column } from '../table';
import { scanBatches } from './scan-batches';
import { scanExpressions } from './scan-expressions';
import { scanRelations } from './scan-relations';

const x = columnRef('x', 'integer');
const COUNT = { aggregation: 'count' } as const;
const not = (condition: Condition): Condition => ({ kind: 'not', condition });
const countOf = (...where: Condition[]): Scan => scanWith({ where, aggregates: [COUNT] });

export const scans: Topic = (open) => {
  scanBatches(open);
  scanExpressions(open);
  scanRelations(open);

  it('keeps with `not` exactly the rows that a condition drops', async () => {
    const { provider } = await open(column('integer', 1, 2, 3, null));
    const above = { kind: 'compare', of: x, comparison: '>', value: 1 } as const;
    const three = { kind: 'in', of: x, values: [3] } as const;
    const cases: [Condition, number][] = [
      [above, 2],
      [not(above), 2],
      [{ kind: 'and', conditions: [above, not(three)] }, 1],
      [{ kind: 'or', conditions: [not(above), three] }, 3],
      [{ kind: 'and', conditions: [] }, 4],
      [{ kind: 'or', conditions: [] }, 0],
    ];
    for (const [condition, kept] of cases) {
      expect((await provider.scan(countOf(condition))).columns).toEqual([[kept]]);
      expect((await provider.scan(countOf(not(condition)))).columns).toEqual([[4 - kept]]);
    }
  });

  it('gives each of many scans at once its own answer', async () => {
    const numbers = Array.from({ length: 12 }, (_, i) => i);
    const t = await open(column('integer', ...numbers));
    expect(await Promise.all(numbers.map((n) => t.count(filter('x').lt(n))))).toEqual(numbers);
  });

  it("rejects an aborted scan with the signal's reason, and answers the next", async () => {
    const { provider } = await open(column('integer', 1));
    const controller = new AbortController();
    const scan = provider.scan(countOf(), { signal: controller.signal });
    const reason = new Error('outdated');
    controller.abort(reason);
    await expect(scan).rejects.toBe(reason);
    expect(await provider.scan(countOf())).toEqual({ rowCount: 1, columns: [[1]] });
  });
};
