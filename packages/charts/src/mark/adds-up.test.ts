import { avg, count, countDistinct, filter, max, measure, sum } from '@imkit/engine';
import { expect, test } from 'vitest';
import { addsUp } from './adds-up';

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
