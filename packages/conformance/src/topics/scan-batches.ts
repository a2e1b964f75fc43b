import type { Scan } from '@imkit/engine';
import type { Topic } from '../fixture';
import { expect, it } from '../runner';
import { columnRef, scanWith } from '../scan-builders';
import { column } from '../table';

const NUMBERS = Array.from({ length: 12 }, (_, i) => i);

function countBelow(value: number): Scan {
  return scanWith({
    where: [{ kind: 'compare', of: columnRef('x', 'integer'), comparison: '<', value }],
    aggregates: [{ aggregation: 'count' }],
  });
}

/** `scanBatch` is optional, so a provider without it passes these at once. */
export const scanBatches: Topic = (open) => {
  it.each([undefined, 1])('answers each scan of a batch, %s at a time', async (concurrency) => {
    const { provider } = await open(column('integer', ...NUMBERS));
    if (!provider.scanBatch) return;
    const requests = NUMBERS.map((value) => ({ scan: countBelow(value) }));
    expect(await Promise.all(provider.scanBatch(requests, { concurrency }))).toEqual(
      NUMBERS.map((count) => ({ rowCount: 1, columns: [[count]] })),
    );
    expect(provider.scanBatch([])).toEqual([]);
  });

  it('fails only the scan of a batch that is wrong or aborted', async () => {
    const { provider } = await open(column('integer', ...NUMBERS));
    if (!provider.scanBatch) return;
    const controller = new AbortController();
    const outcomes = Promise.allSettled(
      provider.scanBatch([
        { scan: { ...countBelow(1), table: 'missing' } },
        { scan: countBelow(2), signal: controller.signal },
        { scan: countBelow(3) },
      ]),
    );
    const reason = new Error('outdated');
    controller.abort(reason);
    expect(await outcomes).toMatchObject([
      { status: 'rejected' },
      { status: 'rejected', reason },
      { status: 'fulfilled', value: { columns: [[3]] } },
    ]);
  });
};
