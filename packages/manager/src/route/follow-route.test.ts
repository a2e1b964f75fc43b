import { createEngine, avg, filter, sum } from '@imkit/engine';
import { createInteractionManager } from '../index';
import { expect, test } from 'vitest';

const rows = [
  { country: 'FR', city: 'Lyon', kind: 'a', year: 2024, amount: 10 },
  { country: 'FR', city: 'Lyon', kind: 'b', year: 2024, amount: 30 },
  { country: 'FR', city: 'Lyon', kind: 'b', year: 2023, amount: 500 },
  { country: 'DE', city: 'Bonn', kind: 'a', year: 2024, amount: 80 },
];

async function follow(derive) {
  const engine = createEngine({ sources: { rows } });
  const im = createInteractionManager({ engine, drill: { bars: { group1: ['country', 'city'] } } });
  const query = { source: 'rows', groupBy: 'country', measures: { amount: sum('amount') } };
  const follower = im.register({ id: 'follower', query, follows: { id: 'bars', derive } });
  const bars = im.register({ id: 'bars', query, staticFilters: [filter('year').in(2024)] });
  const kinds = im.register({ id: 'kinds', query: { source: 'rows', groupBy: 'kind' } });
  await im.idle();
  await kinds.select({ kind: 'a' });
  return { im, bars, rowsOf: () => follower.getState().result.rows };
}

test('an unfiltered query keeps static filters and those that it drills by', async () => {
  const { bars, rowsOf } = await follow((query, unfiltered) => unfiltered ?? query);
  await bars.select({ country: 'FR' });
  expect(rowsOf()).toEqual([{ city: 'Lyon', amount: 40 }]);
});

test('a derived query follows the filters and the rule of its visual', async () => {
  const measures = { mean: avg('amount') };
  const { im, rowsOf } = await follow(({ source, filters }) => ({ source, filters, measures }));
  expect(rowsOf()).toEqual([{ mean: 45 }]);
  im.addRule('bars', { receive: false });
  await im.idle();
  expect(rowsOf()).toEqual([{ mean: 40 }]);
});
