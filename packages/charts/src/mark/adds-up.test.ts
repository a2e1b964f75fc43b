import { avg, count, countDistinct, filter, max, measure, sum } from '@imkit/engine';
import { expect, test } from 'vitest';
import { addsUp, mayAddUp } from './adds-up';

const named = new Map([
  ['revenue', sum('amount')],
  ['price', avg('amount')],
]);

test.each([
  ['a filtered count', count().filter(filter('kind').in('nuts')), true],
  ['a difference of sums', sum('amount').minus(sum('cost')), true],
  ['a sum in thousands', sum('amount').divide(1000), true],
  ['a named sum', measure('revenue'), true],
  ['a named mean', measure('price'), false],
  ['a maximum', max('amount'), false],
  ['a distinct count', countDistinct('buyer'), false],
  ['a ratio of sums', sum('amount').divide(sum('cost')), false],
  ['a sum plus a constant', sum('amount').plus(1), false],
])('whether %s adds up', (_, { node }, expected) => {
  expect(addsUp(node, named)).toBe(expected);
});

test.each([
  ['a measure that the source lacks', measure('unknown'), true],
  ['a share of a total', sum('amount').divide(sum('amount').totalOn('place')), true],
  ['a named mean', measure('price'), false],
  ['a product of sums', sum('amount').multiply(sum('cost')), false],
  ['an unknown measure plus a mean', measure('unknown').plus(avg('amount')), false],
])('whether %s may add up, though that is not certain', (_, { node }, expected) => {
  expect([mayAddUp(node, named), addsUp(node, named)]).toEqual([expected, false]);
});
