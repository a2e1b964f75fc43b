import { avg, createEngine, sum } from '@imkit/engine';
import { createFormatterOf, createLabelOf, defaultText } from '@imkit/frame';
import { expect, test } from 'vitest';
import { waterfallBars } from './running-total';
import { checkSteps, waterfallQuery } from './waterfall-query';

async function barsOf(amounts, query = {}, layout = {}) {
  const rows = Object.entries(amounts).map(([item, x]) => ({ item, x }));
  const engine = createEngine({ sources: { rows } });
  const asked = waterfallQuery({
    source: 'rows',
    groupBy: 'item',
    measures: { x: sum('x') },
    ...query,
  });
  const result = await engine.query(asked);
  checkSteps(asked, result);
  const labelOf = createLabelOf(createFormatterOf(engine, defaultText), defaultText);
  return waterfallBars(result, labelOf, { total: 'Net', ...layout }).map(
    ({ name, kind, from, to }) => `${name} ${kind} ${from} ${to}`,
  );
}

test('the running total passes through zero, with listed steps first', async () => {
  const order = { field: 'item', values: ['c', 'b'] };
  expect(await barsOf({ a: 5, b: -50, c: 30 }, {}, { order })).toEqual([
    'c rise 0 30',
    'b fall 30 -20',
    'a rise -20 -15',
    'Net total 0 -15',
  ]);
});

test('a limit keeps the total, and steps that cancel out total zero', async () => {
  expect(await barsOf({ a: 5, b: -50, c: 30 }, { limit: 1 })).toEqual([
    'c rise 0 30',
    'Other fall 30 -15',
    'Net total 0 -15',
  ]);
  expect((await barsOf({ a: 0.1, b: 0.2, c: -0.3 })).at(-1)).toBe('Net total 0 0');
});

test('a mean is refused', async () => {
  await expect(barsOf({ a: 1 }, { measures: { x: avg('x') } })).rejects.toThrow(
    'Use a count or a sum',
  );
});
