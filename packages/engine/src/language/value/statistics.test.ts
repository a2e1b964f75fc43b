import { expect, it } from 'vitest';
import { percentileOf } from './statistics';

it.each([
  [-(2 ** 53 - 1), 2 ** 53, 0.5, 0.5],
  [-1.5e308, 1.5e308, 0.5, 0],
  [-4, 4, 0.75, 2],
  [0.1, 0.1, 0.3, 0.1],
])('interpolates between %d and %d at %d', (below, above, fraction, expected) => {
  expect(percentileOf(2, fraction, (position) => [below, above][position]!)).toBe(expected);
});
