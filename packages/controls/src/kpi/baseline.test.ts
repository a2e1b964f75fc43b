import { comparedPeriod, createEngine, filter, sum, timeOffset } from '@imkit/engine';
import { createFormatterOf, defaultText } from '@imkit/frame';
import { expect, test } from 'vitest';
import { withBaseline } from './baseline';
import { periodName } from './period-name';
import { splitTarget } from './target';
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

const day = filter('day');

test.each([
  [day.relative('This month'), { offset: '-1 month' }, 'Feb 2024', true],
  [day.relative('This month'), { offset: '-1 month', likeForLike: true }, 'Feb 1 – 10, 2024', true],
  [day.between('2024-01-01', '2024-02-29'), { offset: '-1 year' }, 'Jan 2023 – Feb 2023', false],
  [day.between('2023-10-01', '2023-12-31'), { offset: '-1 quarter' }, 'Q3 2023', false],
  [day.in('2024-03-09'), { offset: '-1 week' }, 'Mar 2, 2024', false],
  [day.le('2024-01-31'), { offset: '-1 month' }, undefined, false],
  [filter('year').in(2023, 2024), { using: 'year', offset: '-1 year' }, '2022 – 2023', true],
])('on 10 March 2024, %j moved by %j is named %s', async (where, options, name, isUnfinished) => {
  const sources = { rows: [{ day: '2024-03-01', year: 2024 }] };
  const engine = createEngine({ sources, locale: 'en-US', now: () => Date.UTC(2024, 2, 10, 12) });
  const { node } = timeOffset(sum('year'), { using: 'day', years: 'all', ...options });
  const period = comparedPeriod([where], node, await engine.describe('rows'), engine.calendar);
  const named = periodName(period, engine, createFormatterOf(engine, defaultText));
  expect([named?.replace(/\s/g, ' '), period.isUnfinished]).toEqual([name, isUnfinished]);
});

test('a target that names a measure takes it out of the figures, and an unknown one is refused', () => {
  const measures = { sold: sum('sold'), goal: sum('goal') };
  const query = { source: 'sales', measures };
  expect(splitTarget(query, 'goal')).toEqual([
    { ...query, measures: { sold: measures.sold } },
    measures.goal,
  ]);
  expect(() => splitTarget(query, 'gaol')).toThrow('"gaol" as its target');
  expect(() => splitTarget(query, NaN)).toThrow('Give a number');
});
