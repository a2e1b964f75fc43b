import { createEngine, sum } from '@imkit/engine';
import { IMProvider } from '@imkit/hooks';
import { act, render, waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { salesOf, shopProvider } from '../../../engine/test/branching-provider';
import { useQueryResult } from './use-async-query';

function Total() {
  const { value, isLoading } = useQueryResult({
    source: 'sales',
    measures: { amount: sum('amount') },
  });
  return isLoading ? 'loading' : value.rows[0].amount;
}

test("a control's own query follows the dashboard's branch, and refetches after a commit with no loading state", async () => {
  const provider = shopProvider();
  const { container } = render(
    <IMProvider engine={createEngine({ sources: { sales: { provider } } })} branch="plan">
      <Total />
    </IMProvider>,
  );
  const shows = (total) => waitFor(() => expect(container.textContent).toBe(total));
  const sell = (branch, amount) =>
    act(async () => provider.commit(branch, { sales: salesOf(['Paris', 1, amount]) }));
  await shows('26');

  provider.hold = true;
  await sell('main', 50);
  expect(provider.calls).toHaveLength(1);
  for (const amount of [100, 200, 300]) await sell('plan', amount);
  expect(container.textContent).toBe('26');
  provider.calls[1].release();
  await shows('100');
  await waitFor(() => provider.calls[2].release());
  await shows('300');
});
