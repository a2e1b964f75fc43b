import { createEngine, filter } from '@imkit/engine';
import { expect, test } from 'vitest';
import { at } from '../../test/dashboard';
import { describeFilter } from './describe-filter';

const engine = createEngine({ sources: {}, timeZone: 'America/New_York' });
const x = filter('x');
const month = x.granularity('MONTH');
const ranges = (...values) => ({ field: 'x', operation: 'GE,LT', values });

test.each([
  ['string', x.in('a', null, ''), 'in', ['a', '(No value)', '(Empty)']],
  ['string', x.notIn('a'), 'not in', ['a']],
  ['string', x.contains('50%'), 'contains', ['50%']],
  ['number', x.ge(1500), 'at least', ['1,500']],
  ['number', ranges(0, 10, 20, 30, null), 'between', ['0 – 10', '20 – 30', '(No value)']],
  ['date', x.lt('2024-05-15'), 'before', ['May 15, 2024']],
  ['date', x.between('2024-01-01', '2024-01-31'), 'between', ['Jan 1, 2024 – Jan 31, 2024']],
  ['date', ranges(at('01-01'), at('02-01')), 'between', ['Jan 1, 2024 – Jan 31, 2024']],
  ['date', month.ge(at('02-01')).lt(at('04-01')), 'between', ['Feb 2024 – Mar 2024']],
  ['date', month.ge(at('02-01')).lt(at('03-01')), 'in', ['Feb 2024']],
  ['date', month.oneTimeUnit().between('2024-02-01', '2024-04-30'), 'in', ['Feb 2024']],
  ['timestamp', ranges('2024-03-10T05:00Z', '2024-03-11T04:00Z'), 'in', ['Mar 10, 2024']],
])('a %s filter %j reads "%s" %j', (type, input, operation, values) => {
  expect(describeFilter({ ...input, type }, engine)).toEqual({ label: 'x', operation, values });
});

test("numbers take their field's format", () => {
  const year = { ...x.label('Year').in(2024), type: 'integer', format: { useGrouping: false } };
  expect(describeFilter(year, engine)).toEqual({
    label: 'Year',
    operation: 'in',
    values: ['2024'],
  });
});
