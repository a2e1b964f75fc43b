import { createEngine, filter, max, min, percentile } from '@imkit/engine';
import { expect, onTestFinished, test } from 'vitest';
import { holdBehindHttp } from '../../../conformance/test/providers/http';
import { follow } from '../../test/follow';
import { findOutliers } from './find-outliers';

// In A, the quartiles are 3.25 and 9.75, so the fences are at -6.5 and 19.5.
const values = { A: [-20, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 30, 50, 50, null], B: [1, 2, 3] };
const rows = Object.entries(values).flatMap(([g, list]) => list.map((x) => ({ g, x })));
const measures = {
  low: min('x'),
  q1: percentile('x', 0.25),
  q3: percentile('x', 0.75),
  high: max('x'),
};
const engine = createEngine({ sources: { rows } });
const find = (query, options, on = engine) =>
  follow(on, { source: 'rows', groupBy: 'g', measures, ...query }, (asked, result) =>
    findOutliers(asked, result, { field: 'x', limit: 25, hasPercentiles: false, ...options }),
  ).then(Object.values);
const dotsOf = ({ dots }) => dots.map(({ value, rows }) => [value, rows]);

test('whiskers end at the last values within the fences, and the rest are dots', async () => {
  const [a, b] = await find();
  expect([a.low, a.high, a.total, dotsOf(a)]).toEqual([
    1,
    10,
    4,
    [
      [-20, 1],
      [30, 1],
      [50, 2],
    ],
  ]);
  expect(b).toEqual({ low: 1, high: 3, dots: [], total: 0 });
});

test('a limit keeps the furthest on each side, and all are still counted', async () => {
  const [a] = await find({}, { limit: 1 });
  expect([a.total, dotsOf(a)]).toEqual([
    4,
    [
      [-20, 1],
      [50, 2],
    ],
  ]);
});

test('percentile whiskers stay where they are, under the filters', async () => {
  const whiskers = { ...measures, low: measures.q1, high: measures.q3 };
  const query = { groupBy: undefined, measures: whiskers, filters: [filter('g').in('B')] };
  const [b] = await find(query, { hasPercentiles: true });
  expect([b.low, b.high, dotsOf(b)]).toEqual([
    1.5,
    2.5,
    [
      [1, 1],
      [3, 1],
    ],
  ]);
});

test('a database behind a server finds the same, in integers between fractional fences', async () => {
  const columns = [
    { name: 'g', type: 'string' },
    { name: 'x', type: 'integer' },
  ];
  const { provider, close } = await holdBehindHttp({
    rows: { columns, rows: rows.map(Object.values) },
  });
  onTestFinished(close);
  const remote = createEngine({ sources: { rows: { provider } } });
  expect(await find({}, { limit: 1 }, remote)).toEqual(await find({}, { limit: 1 }));
});
