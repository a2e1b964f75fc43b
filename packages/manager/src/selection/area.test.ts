import { count } from '@imkit/engine';
import { expect, test } from 'vitest';
import { dashboard } from '../../test/dashboard';

const t = [
  { name: 'a', x: 1, y: 1 },
  { name: 'b', x: 2, y: 25 },
  { name: 'c', x: 15, y: 25 },
  { name: null, x: 25, y: 1 },
];

async function plot(groupBy) {
  const measures = { rows: count() };
  const setup = await dashboard(
    { plot: { source: 't', groupBy, measures }, kpi: { source: 't', measures } },
    { tables: { t } },
  );
  const rows = () => setup.kpi.getState().result.rows[0].rows;
  return { ...setup, rows, marks: setup.plot.getState().result.rows };
}

test('a brush on two groups is one undo step, however long the drag', async () => {
  const { im, plot: visual, rows } = await plot(['x', 'y']);
  await visual.brush([0, 10], { second: [0, 10], dragging: true });
  await visual.brush([0, 10], { second: [20, 30] });
  expect(rows()).toBe(1);
  expect(visual.getState()).toMatchObject({ range: [0, 10], secondRange: [20, 30] });
  await im.undo();
  expect(rows()).toBe(4);
});

test('null clears both sides of a brush', async () => {
  const { im, plot: visual } = await plot(['x', 'y']);
  await visual.brush([0, 10], { second: [20, 30] });
  await visual.brush(null, { second: null });
  expect(im.getFilters()).toEqual([]);
});

test('a list of rows replaces the selection in one undo step, adds to it, or clears it', async () => {
  const { im, plot: visual, rows, marks } = await plot('name');
  const values = () => im.getFilters().map((filter) => filter.values);
  await visual.select(marks[0]);
  await visual.select(marks.slice(1));
  expect([values(), rows()]).toEqual([[['b', 'c', null]], 3]);
  await im.undo();
  await visual.select(marks.slice(0, 2), { additive: true });
  expect(values()).toEqual([['a', 'b']]);
  await visual.select([]);
  expect(values()).toEqual([]);
});

test('a list of buckets selects those and no others', async () => {
  const { plot: visual, rows, marks } = await plot({ field: 'x', step: 10 });
  await visual.select([marks[0], marks[2]]);
  expect(rows()).toBe(3);
});
