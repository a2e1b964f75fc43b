import { expect, test } from 'vitest';
import { summarizeResults } from './summarize-results';

const none = { firstClick: [], enterDistance: [], enterOrigin: [], longestTask: [], click: [] };
const resultOf = (name, threads, load, brush) => ({
  name,
  threads,
  rounds: [{ ...none, load: [load], brush: [brush] }],
});

const { targets, figures } = summarizeResults([
  resultOf('imkit', 1, 100, 2),
  resultOf('mosaic', 1, 400, 60),
  resultOf('mosaic', 2, 900, 50),
  resultOf('crossfilter', 1, 250, 20),
]);

test('a peer counts in its quicker setup, measure by measure', () => {
  const name = 'Brush step, median: Mosaic / imkit';
  expect(targets).toContainEqual({ name, value: 25, atLeast: 20 });
  expect(figures['Bytes to five charts, median: Mosaic / imkit']).toBe(4);
});

test('loading is compared with the quickest peer', () => {
  const name = 'Bytes to five charts: imkit / quickest peer';
  expect(targets).toContainEqual({ name, value: 0.4, atMost: 0.5 });
});

test('a peer has no ratio for a step that it cannot do', () => {
  expect(figures['Brush step, median: crossfilter2 / imkit']).toBe(10);
  expect(figures).not.toHaveProperty(['Entering distance, median: crossfilter2 / imkit']);
});
