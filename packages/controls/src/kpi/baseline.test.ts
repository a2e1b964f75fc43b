import { createEngine, filter, sum } from '@imkit/engine';
import { defaultText } from '@imkit/frame';
import { expect, test } from 'vitest';
import { withBaseline } from './baseline';
import { findTimeField } from './time-field';

const sales = [15, 30, 100].map((amount, i) => ({ year: 2022 + i, amount }));

test('several years are compared with as many earlier ones, under a label from the text', async () => {
  const query = {
    source: 'sales',
    measures: { amount: sum('amount').label('Amount') },
    filters: [filter('year').in(2023, 2024)],
  };
  const { rows, columns } = await createEngine({ sources: { sales } }).query(
    withBaseline(query, { using: 'year', offset: '-1 year' }, defaultText),
  );
  expect(columns.map(({ name, label }) => [label, rows[0][name]])).toEqual([
    ['Amount', 130],
    ['Amount, 1 year earlier', 45],
  ]);
});

test('an offset alone moves the only time field, or the one that the KPI itself names', async () => {
  const row = { ordered: '2024-05-15', shipped: '2024-05-17' };
  const engine = createEngine({ sources: { one: [{ day: '2024-05-15' }], two: [row], sales } });
  const find = async (source, props = {}) =>
    findTimeField(await engine.describe(source), { id: 'a', ...props }, '-1 year');
  expect(await find('one')).toBe('day');
  expect(await find('two', { sparkline: { field: 'shipped', granularity: 'DAY' } })).toBe(
    'shipped',
  );
  expect(await find('two', { filters: [filter('shipped').relative('Today')] })).toBe('shipped');
  await expect(find('two')).rejects.toThrow('"ordered", "shipped". Give compare={{ using:');
  await expect(find('sales')).rejects.toThrow('no time field');
});
