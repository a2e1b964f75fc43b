import { createEngine, sum } from '@imkit/engine';
import { defaultText } from '@imkit/frame';
import { expect, test } from 'vitest';
import { override } from '../src/chart/override';
import { findComparisons, withComparison } from '../src/trend/comparison';

test('an override of series that a chart lacks is dropped, and an added series is kept', () => {
  const markLine = { data: [] };
  const seriesOf = (series, changes) => override({ series }, changes, undefined).series;
  expect(seriesOf([], { series: [{ markLine }] })).toEqual([]);
  expect(seriesOf([], ({ series }) => ({ series: [{ ...series[0], markLine }] }))).toEqual([]);
  expect(
    seriesOf([{ type: 'bar' }], { series: [{ markLine }, { markLine }, { type: 'line' }] }),
  ).toEqual([{ type: 'bar', markLine }, { type: 'line' }]);
});

const sales = [
  { day: '2024-01-15', amount: 3 },
  { day: '2024-02-15', amount: 5 },
];
const query = {
  source: 'sales',
  groupBy: { field: 'day', granularity: 'MONTH' },
  measures: { amount: sum('amount') },
};

test.each(['-1 month', { offset: '-1 month' }, { using: 'day', offset: '-1 month' }])(
  'a trend compares by %j',
  async (compare) => {
    const compared = withComparison(query, compare, undefined, defaultText);
    const { rows } = await createEngine({ sources: { sales } }).query(compared);
    expect(rows.map((row) => row['amount (-1 month)'])).toEqual([null, 3]);
  },
);

test.each([[[]], [[{ field: 'day', operation: 'BETWEEN', values: ['2024-02-01', '2024-04-30'] }]]])(
  'a comparison keeps a month that is empty now, under the filters %j',
  async (filters) => {
    const engine = createEngine({
      sources: { sales: [...sales, { day: '2024-04-15', amount: 7 }] },
    });
    const { rows } = await engine.query(
      withComparison({ ...query, filters }, '-1 month', undefined, defaultText),
    );
    expect(rows.flatMap((row) => row['amount (-1 month)'] ?? [])).toEqual([3, 5]);
  },
);

test('a measure on a branch is dashed only if compare names that branch', () => {
  const compared = withComparison(query, { branch: 'main' }, undefined, defaultText);
  expect(findComparisons(compared, { branch: 'main' })).toEqual({ 'amount (main)': 'amount' });
  expect(findComparisons(compared)).toEqual({});
});

test('a compare of no known form is refused, with the forms to give', () => {
  expect(() => withComparison(query, { using: 'day' }, undefined, defaultText)).toThrow(
    'Give an offset such as "-1 month"',
  );
});
