import { createEngine, filter, sum } from '@imkit/engine';
import { defaultText } from '@imkit/frame';
import { expect, test } from 'vitest';
import { withBaseline } from './baseline';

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

test('an offset alone is refused, with the shape to give', () => {
  expect(() => withBaseline({ source: 'sales' }, '-1 year', defaultText)).toThrow(
    'A Kpi cannot compare by "-1 year". Give { using:',
  );
});
