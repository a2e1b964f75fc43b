import { expect, it } from 'vitest';
import { dataOf } from './bare-options';

const marks = (length) => Array.from({ length }, (_, i) => [`A${i}`, 1000 - i, 5]);

it('draws a crowd of bars as one still shape, as imkit does, and lets a few glide', () => {
  const barsOf = (chart, length) => dataOf(chart, marks(length), true).series[0];
  expect(barsOf('destination', 100)).toMatchObject({ large: true, animation: false });
  expect(barsOf('delay', 50)).toMatchObject({ large: true, animation: false });
  expect(barsOf('hour', 24)).toMatchObject({ large: false, animation: true });
});

it('draws the selected bar over the other, faded bars', () => {
  const { series } = dataOf('origin', marks(200), false, { chart: 'origin', origin: 'A7' });
  expect(series[0]).toMatchObject({ large: true, itemStyle: { opacity: 0.3 } });
  expect(series[2].data).toEqual([[7, 993]]);
});
