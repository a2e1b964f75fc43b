import { expect, test } from 'vitest';
import { enclosingEdges, edgesOf, granularityFor, stepFor } from './edges';

const DAY = 86_400_000;
const by = (step) => ({ kind: 'step', step });

test('the last edge lies beyond the greatest value, so that the whole range holds it', () => {
  expect(edgesOf(0, 20, by(10), 'n')).toEqual([0, 10, 20, 30]);
  expect(edgesOf(-0.15, 0.2, by(0.1), 'n')).toEqual([-0.2, -0.1, 0, 0.1, 0.2, 0.3]);
  expect(edgesOf(7, 7, by(1), 'n')).toEqual([7, 8]);
});

test('a step too fine for its field is refused by name', () => {
  expect(() => edgesOf(0, 1e9, by(1), 'price')).toThrow('"price"');
});

test('the default step is round, and whole for integers', () => {
  expect([
    stepFor(200, 'number'),
    stepFor(1, 'number'),
    stepFor(3, 'integer'),
    stepFor(0, 'number'),
  ]).toEqual([5, 0.02, 1, 1]);
});

test('the default unit suits the span, and is never finer than a date', () => {
  expect([2 * DAY, 180 * DAY, 1000 * DAY].map((span) => granularityFor(span, 'timestamp'))).toEqual(
    ['HOUR', 'DAY', 'WEEK'],
  );
  expect(granularityFor(2 * DAY, 'date')).toBe('DAY');
});

test('handles cover a range that is unaligned or out of bounds', () => {
  const edges = [0, 10, 20, 30];
  expect([
    enclosingEdges(edges, 5, 15),
    enclosingEdges(edges, -9, 99),
    enclosingEdges(edges, 50, 60),
  ]).toEqual([
    [0, 2],
    [0, 3],
    [2, 3],
  ]);
});
