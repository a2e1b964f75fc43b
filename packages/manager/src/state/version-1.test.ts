// People keep links for years. Every release must open these, so add cases, but never edit one.
import { createEngine, OPERATIONS } from '@imkit/engine';
import { describe, expect, test } from 'vitest';
import { amountBy, record, total } from '../../test/dashboard';
import saved from '../../test/saved-version-1.json';
import { createInteractionManager } from '../manager';

/** The amounts are powers of two, so a total says exactly which rows it holds. */
const orders = [
  { amount: 1, city: 'Paris', size: 1, price: 0.5, paid: true, day: '2024-01-15' },
  { amount: 2, city: 'Zürich', size: 2, price: 1.5, paid: false, day: '2024-02-15' },
  { amount: 4, city: 'paris 50%', size: 3, price: 2.5, paid: true, day: '2024-03-15' },
  { amount: 8, city: null, size: null, price: 3.5, paid: null, day: '2024-04-15' },
].map((order) => ({ ...order, time: `${order.day}T12:00:00Z` }));

describe.each(['link', 'snapshot'] as const)('a %s of version 1', (form) => {
  test.each(saved)('opens with $name', async (each) => {
    const engine = createEngine({ sources: { orders }, now: '2024-04-20T00:00:00Z' });
    const im = createInteractionManager({ engine });
    const notices = record(im, 'notification');
    const kpi = im.register({ id: 'kpi', query: amountBy(undefined, { source: 'orders' }) });
    await im.restore(each[form]);
    await im.idle();
    expect(notices).toEqual([]);
    expect(im.getState().filters).toMatchObject(each.snapshot.filters);
    expect(total(kpi)).toBe(each.total);
  });
});

test('the saved cases have every operation', () => {
  const filters = saved.flatMap(({ snapshot }) => snapshot.filters);
  expect(new Set(filters.map(({ operation }) => operation))).toEqual(new Set(OPERATIONS));
});
