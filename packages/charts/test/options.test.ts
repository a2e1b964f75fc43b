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
