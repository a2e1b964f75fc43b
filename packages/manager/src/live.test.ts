import { createEngine, filter, onBranch, sum } from '@imkit/engine';
import { expect, test } from 'vitest';
import { salesOf, shopProvider } from '../../engine/test/branching-provider';
import { amountBy, settle, shown } from '../test/dashboard';
import { createInteractionManager } from '.';

const QUERIES = {
  follows: amountBy(),
  pinned: amountBy(undefined, { branch: 'main' }),
  compares: {
    source: 'sales',
    measures: { plan: onBranch(sum('amount'), 'plan') },
    branch: 'main',
  },
  stock: { source: 'stock', measures: { units: sum('units') } },
  rows: { source: 'rows', measures: { amount: sum('amount') } },
};

async function shop(options = {}) {
  const provider = shopProvider();
  const sources = { sales: { provider }, stock: { provider }, rows: [{ amount: 3 }] };
  const im = createInteractionManager({ engine: createEngine({ sources }), ...options });
  const visuals = Object.entries(QUERIES).map(([id, query]) => im.register({ id, query }));
  await im.idle();
  provider.calls.length = 0;
  const touched = new Set();
  for (const visual of visuals) visual.subscribe(() => touched.add(visual.id));
  const sell = (branch, amount) =>
    provider.commit(branch, { sales: salesOf(['Paris', 1, amount]) });
  return { im, provider, touched, sell, screen: () => visuals.flatMap(shown).join(' ') };
}

test('a switch of branch keeps filters, and leaves pinned visuals and plain sources alone', async () => {
  const { im, touched, screen } = await shop();
  await im.updateFilters([filter('city').in('Paris')]);
  const branches = [];
  im.subscribe(({ branch }) => branches.push(branch));
  touched.clear();
  im.setBranch('plan');
  await im.idle();
  expect(screen()).toBe('10 3 10 5 3');
  expect([...touched]).toEqual(['follows', 'stock']);
  im.setBranch(undefined);
  expect(screen()).toBe('3 3 10 5 3');
  expect(branches).toEqual(['plan', undefined]);
});

test('a commit loads only the visuals that read its store on its branch', async () => {
  const { im, touched, screen, sell } = await shop({ branch: 'plan' });
  sell('plan', 100);
  expect(screen()).toBe('26 7 26 5 3');
  await im.idle();
  expect(screen()).toBe('100 7 100 5 3');
  expect([...touched]).toEqual(['follows', 'compares']);
});

test('a steady stream of commits aborts no query, and each burst costs one more', async () => {
  const { im, provider, sell } = await shop();
  const follows = im.getVisual('follows');
  const seen = [];
  provider.hold = true;
  sell('main', 10);
  for (const amount of [20, 30, 40]) {
    await settle();
    for (const each of [amount - 2, amount - 1, amount]) sell('main', each);
    provider.calls.at(-1).release();
    await settle();
    seen.push(...shown(follows));
  }
  expect(seen).toEqual(['10', '20', '30']);
  provider.calls.at(-1).release();
  await im.idle();
  expect(shown(follows)).toEqual(['40']);
  expect(provider.calls).toHaveLength(4);
});

test('a visual on a missing branch loads once the branch is there', async () => {
  const { im, provider, sell } = await shop({ branch: 'later' });
  expect(im.getVisual('follows').getState().error.code).toBe('UNKNOWN_BRANCH');
  sell('later', 9);
  await im.idle();
  expect(shown(im.getVisual('follows'))).toEqual(['9']);
  im.dispose();
  expect(provider.listeners.size).toBe(0);
});
