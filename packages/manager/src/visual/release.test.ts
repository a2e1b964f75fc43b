import { createEngine, memoryProvider } from '@imkit/engine';
import { QueryClient } from '@tanstack/query-core';
import { expect, test } from 'vitest';
import { createInteractionManager } from '..';
import { amountBy, total } from '../../test/dashboard';

test('a table that is loaded, shown and replaced 20 times leaves no scan or subscriber', async () => {
  const subscribers = new Set();
  const holding = (amount) => ({
    provider: {
      ...memoryProvider({ sales: [{ country: 'FR', product: 'A', amount }] }),
      subscribe(listener) {
        subscribers.add(listener);
        return () => subscribers.delete(listener);
      },
    },
  });
  const queryClient = new QueryClient();
  const cache = queryClient.getQueryCache();
  const engine = createEngine({ sources: { sales: [] }, queryClient });
  const im = createInteractionManager({ engine });

  for (let amount = 1; amount <= 20; amount++) {
    engine.setSource('sales', holding(amount));
    const visuals = ['country', 'product'].map((id) => im.register({ id, query: amountBy(id) }));
    visuals[0].prepare();
    await im.idle();
    expect([...visuals.map(total), subscribers.size]).toEqual([amount, amount, 1]);
    expect(cache.getAll()).not.toEqual([]);
    for (const visual of visuals) visual.unregister();
    expect(subscribers.size).toBe(0);
    engine.setSource('sales', []);
    expect(cache.getAll()).toEqual([]);
  }
  engine.dispose();
  expect(cache.hasListeners()).toBe(false);
});
