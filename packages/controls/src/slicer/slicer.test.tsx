import { createEngine } from '@imkit/engine';
import { IMProvider } from '@imkit/hooks';
import { createInteractionManager } from '@imkit/manager';
import { act, fireEvent, render, screen, waitFor } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { batchingProvider } from '../../../engine/test/batching-provider';
import { Slicer } from './slicer';

test('a search sends no scan for the steps of a drag that waits for tiles', async () => {
  const sales = ['Paris', 'Parma', 'Lyon', 'Parla', 'Pamplona'].map((city, amount) => ({
    city,
    amount,
  }));
  const provider = batchingProvider({ sales });
  const im = createInteractionManager({
    engine: createEngine({ sources: { sales: { provider } } }),
  });
  const query = { source: 'sales', groupBy: { field: 'amount', step: 1 } };
  const amounts = im.register({ id: 'amounts', query });
  render(
    <IMProvider manager={im}>
      <Slicer id="cities" source="sales" field="city" />
    </IMProvider>,
  );
  const listed = () =>
    [...document.querySelectorAll('[role=option]')]
      .map(({ textContent }) => textContent.split(' ')[0])
      .sort();
  const lists = (...cities) => waitFor(() => expect(listed()).toEqual(cities), { timeout: 10_000 });
  await lists('Lyon', 'Pamplona', 'Paris', 'Parla', 'Parma');
  fireEvent.change(screen.getByRole('searchbox'), { target: { value: 'Par' } });
  await lists('Paris', 'Parla', 'Parma');

  provider.batches.length = 0;
  // With the clock stopped, the tiles are never overdue.
  vi.useFakeTimers();
  const pass = () => act(() => vi.advanceTimersByTimeAsync(10));
  provider.hold = true;
  void amounts.prepare();
  await pass();
  for (const end of [4, 1, 3]) {
    act(() => void amounts.brush([0, end], { dragging: true }));
    await pass();
  }
  vi.useRealTimers();
  expect(provider.batches).toHaveLength(1);
  provider.batches[0].release();
  await lists('Paris', 'Parma');
  expect(provider.batches).toHaveLength(1);
}, 30_000);
