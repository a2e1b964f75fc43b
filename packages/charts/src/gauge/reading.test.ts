import { expect, test } from 'vitest';
import { readGauge } from './reading';

const columns = ['sold', 'goal'].map((name) => ({ name, role: 'measure', type: 'number' }));
const read = (sold, dial = {}) => readGauge({ rows: [{ sold, goal: 130 }], columns }, dial);

test.each([
  [42, {}, [0, 50]],
  [42, { target: 'goal' }, [0, 200]],
  [42, { min: 10, max: 'goal' }, [10, 130]],
  [-17, {}, [-20, 0]],
  [0, {}, [0, 1]],
  [null, {}, [0, 1]],
])('%s on the dial %j runs over %j', (sold, dial, ends) => {
  const { min, max, value } = read(sold, dial);
  expect([min, max, value]).toEqual([...ends, sold]);
});

test('a dial that cannot be read is refused', () => {
  expect(() => read(1, { max: 'gaol' })).toThrow('"gaol" as its max');
  expect(() => read(1, { min: 5, max: 5 })).toThrow('a max above its min');
});

test.each([
  [{ style: 'percent' }, 0.18, 1],
  [{ style: 'unit', unit: 'percent' }, 18, 100],
  [{ style: 'unit', unit: 'percent' }, 140, 200],
])('a percentage in the format %j at %d ends at %d', (format, sold, max) => {
  expect(readGauge({ rows: [{ sold }], columns: [{ ...columns[0], format }] }, {}).max).toBe(max);
});
