import { expect, test } from 'vitest';
import { niceCeil } from './nice-ceil';

test.each([
  [1, 1],
  [1.01, 2],
  [2.01, 5],
  [42, 50],
  [501, 1000],
  [0.0002, 0.0002],
  [0.00021, 0.0005],
])('%d rounds up to %d', (number, expected) => {
  expect(niceCeil(number)).toBe(expected);
});
