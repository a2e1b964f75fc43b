import { expect, test } from 'vitest';
import { formatReport } from './report';

function cellsOf(report, name) {
  const lines = formatReport({ title: '', timings: {}, targets: [], ...report }).split('\n');
  const line = lines.find((each) => each.startsWith(`| ${name} `));
  return line.split(/\s*\|\s*/).slice(2, -1);
}

test('a timing shows the median and 95th percentile of unsorted samples', () => {
  const hundredToZero = Array.from({ length: 101 }, (_, i) => 100 - i);
  expect(cellsOf({ timings: { step: hundredToZero } }, 'step')).toEqual(['50', '95', '101']);
});

test('a few samples have a median but no 95th percentile', () => {
  expect(cellsOf({ timings: { step: [10, 1, 2, 3] } }, 'step')).toEqual(['2.5', '', '4']);
});

test.each([
  [{ value: 20, atLeast: 20 }, 'yes'],
  [{ value: 19, atLeast: 20 }, 'NO'],
  [{ value: 0, atMost: 0 }, 'yes'],
  [{ value: 1, atMost: 0 }, 'NO'],
  [{ value: NaN, atMost: 1 }, 'NO'],
])('the target %o is marked %s', (target, verdict) => {
  expect(cellsOf({ targets: [{ name: 'ratio', ...target }] }, 'ratio').at(-1)).toBe(verdict);
});

test('a figure has a value and no verdict', () => {
  expect(cellsOf({ figures: { ratio: 1.234 } }, 'ratio')).toEqual(['1.23', '', '']);
});
