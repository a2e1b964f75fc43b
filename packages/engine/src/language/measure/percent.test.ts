import { expect, test } from 'vitest';
import {
  avg,
  benchmark,
  compare,
  createEngine,
  createFormatter,
  growth,
  lag,
  measure,
  rate,
  sum,
  timeOffset,
} from '../../index';

const data = [
  { year: 2022, amount: 50 },
  { year: 2023, amount: 100 },
  { year: 2024, amount: 42 },
];
const amount = sum('amount');
const lastYear = { using: 'year', offset: '-1 year' };
const change = growth(amount, lastYear);
const share = rate(amount, { using: 'year' });
const percent = { style: 'percent' } as const;
const whole = { maximumFractionDigits: 0 };
const measures = { change, share: share.format(percent) };
const engine = createEngine({ locale: 'en-US', sources: { sales: { data, measures } } });

test.each([
  ['growth as a percent', change.format(percent), '-58%'],
  ['decimals of a percent', share.format({ ...percent, minimumFractionDigits: 2 }), '21.88%'],
  ['a rate with only digits', share.format(whole), '22%'],
  ['a second format', share.format({ style: 'decimal' }).format(percent), '22%'],
  ['a named measure', measure('change').format(percent), '-58%'],
  ['the format of a named measure', measure('share'), '22%'],
  ['an offset', timeOffset(change.format(percent), lastYear), '100%'],
  ['a benchmark', benchmark(change, { against: 'year' }).format(percent), '21%'],
  ['a window', avg(change).over({ orderBy: 'year' }).format(percent), '21%'],
  ['a lag', lag(share).over({ orderBy: 'year' }).format(whole), '52%'],
  ['a difference', compare(change, { period: { year: 'year' } }).format(percent), '-158%'],
  ['a subtraction', change.minus(share).format(percent), '-80%'],
  ['a default', change.orElse(0).format(percent), '-58%'],
  ['a fraction', compare(share, { period: { year: 'year' }, method: 'relative' }), '-58%'],
  ['a value divided by 100', change.divide(100).format(percent), '-58%'],
  ['another style', change.format({ style: 'decimal' }), '-58'],
])('formats %s', async (_, value, expected) => {
  const { rows, columns } = await engine.query({
    source: 'sales',
    groupBy: 'year',
    measures: { value },
  });
  expect(createFormatter(columns[1], engine)(rows[2].value)).toBe(expected);
});

test('the catalogue gives the format that a result has', async () => {
  const { format } = (await engine.catalogue('sales')).measures[1];
  expect(createFormatter({ type: 'number', format }, engine)(22)).toBe('22%');
});
