import { filter, resolveCalendar } from '@imkit/engine';
import { expect, test } from 'vitest';
import { checkColumns } from '../columns/check-columns';
import { fillTemplate, isSafeUrl } from './link';
import { bindRule } from './rules';
import { barOf, extentOf, tintOf } from './scale';

test('totals, "Other" and nulls do not stretch a scale', () => {
  const rows = [{ n: 2 }, { n: null }, { n: 8, $totals: [], $other: {} }];
  const totals = [
    { n: 99, $totals: ['a'] },
    { n: -99, $other: { a: [1] } },
  ];
  expect(extentOf([...rows, ...totals], 'n')).toEqual([2, 8]);
  expect(extentOf(totals, 'n')).toBeUndefined();
});

test.each([
  [15, [10, 30], {}, 'up', 0.25],
  [-10, [-10, 40], {}, 'down', 0.25],
  [80, [80, 140], { mid: 100 }, 'down', 0.5],
  [500, [0, 500], { max: 100 }, 'up', 1],
  [7, [7, 7], {}, 'up', 0],
])('%d in %j with %j is tinted %s by %d', (value, extent, options, color, strength) => {
  const colors = { color: 'up', negativeColor: 'down' };
  expect(tintOf(value, extent, { ...colors, ...options })).toEqual({ color, strength });
});

test.each([
  [50, [50, 100], 0, 0.5],
  [-25, [-25, 75], 0, 0.25],
  [50, [-25, 75], 0.25, 0.5],
  [-10, [-40, -10], 0.75, 0.25],
])('the bar of %d in %j starts at zero', (value, extent, start, length) => {
  expect(barOf(value, extent, {})).toMatchObject({ start, length });
});

test.each([
  'javascript:alert(1)',
  ' JaVa\tScript:x',
  '\u0001javascript:x',
  'data:text/html,x',
  'vbscript:x',
  'blob:https://a.example/1',
])('%j is not linked to', (url) => expect(isSafeUrl(url)).toBe(false));

test('a template encodes its values, and needs them all', () => {
  const row = {
    id: 'a/b?c',
    day: '2024-05-14T00:00:00.000Z',
    url: 'https://a.example/?q',
    no: null,
  };
  const fill = (template) => fillTemplate(template, row, (name) => name === 'day');
  expect(fill('/orders/{id}?on={day}')).toBe('/orders/a%2Fb%3Fc?on=2024-05-14');
  expect(fill('{url}')).toBe(row.url);
  expect(fill('/orders/{no}')).toBeUndefined();
  expect([fill('{url}'), '/a', 'mailto:a@a.example'].every(isSafeUrl)).toBe(true);
});

test('a rule needs all its tests, states them, and skips totals unless told', () => {
  const columns = [
    { name: 'n', label: 'Profit', type: 'number' },
    { name: 'day', label: 'Day', type: 'date' },
  ];
  const locale = { locale: 'en-US', calendar: resolveCalendar({}) };
  const when = [filter('n').lt(0), { field: 'day', operation: '>=', values: ['2024-05-01'] }];
  const bind = (more) => bindRule({ when, tone: 'negative', ...more }, columns, locale, String);
  const row = { n: -1, day: '2024-05-14T00:00:00.000Z' };
  const { matches, label } = bind();
  expect(label).toBe('Profit below 0; Day from May 1, 2024');
  expect([row, { ...row, n: 0 }, { ...row, n: null }].map((each) => matches(each, false))).toEqual([
    true,
    false,
    false,
  ]);
  expect([matches(row, true), bind({ totals: true }).matches(row, true)]).toEqual([false, true]);
});

test.each([
  [{ databar: true }, /Did you mean "dataBar"/],
  [{ width: '10em' }, /number of pixels/],
  [{ colorScale: { min: 5, max: 1 } }, /rise from min to max/],
  [{ rules: [{ when: filter('n').lt(0), tone: 'red' }] }, /one of positive/],
  [{ rules: [{ tone: 'warning' }] }, /Give a filter/],
])('the options %j are refused', (options, message) => {
  expect(() => checkColumns({ n: options })).toThrow(message);
});
