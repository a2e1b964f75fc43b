import { expect, it } from 'vitest';
import { count, createEngine, filter, median, percentile, sum } from '../../index';

const engineOn = (values, options = {}) =>
  createEngine({ sources: { t: { data: values.map((x) => ({ x })), ...options } } });

it.each([
  [[1, 2, null], 'integer'],
  [[1, 2, 2.5], 'number'],
  [[1, 2n ** 60n], 'integer'],
  [[true, undefined], 'boolean'],
  [['2024-05-15', null], 'date'],
  [['2024-05-15', '2024-05-15 08:30'], 'datetime'],
  [['2024-05-15T08:30:00+02:00', new Date(0)], 'timestamp'],
  [['2024-05-15', 'soon'], 'string'],
  [['01234', '5'], 'string'],
  [[1, 'n/a'], 'string'],
])('takes the type of %o from all of its values', async (values, type) => {
  expect((await engineOn(values).describe('t')).fields.get('x').type).toBe(type);
});

it("reads a column as its field's type", async () => {
  const engine = engineOn(['1.5', '2'], { fields: { x: { type: 'number' } } });
  const { rows } = await engine.query({ source: 't', measures: { total: sum('x') } });
  expect(rows).toEqual([{ total: 3.5 }]);
});

it.each([[[]], [[null, NaN]]])('answers any query on the empty column %j', async (values) => {
  const engine = engineOn(values);
  const measures = { n: count('x'), total: sum('x') };
  const totals = await engine.query({ source: 't', measures });
  const months = await engine.query({
    source: 't',
    groupBy: { field: 'x', granularity: 'MONTH' },
    filters: [filter('x').gt(1)],
    measures,
  });
  expect([totals.rows, months.rows]).toEqual([[{ n: 0, total: null }], []]);
});

it('does not read what rows inherit from Object', async () => {
  const engine = createEngine({ sources: { t: [{ constructor: 'Ferrari' }, {}] } });
  const { rows } = await engine.query({ source: 't', groupBy: 'constructor' });
  expect(rows.map((row) => row.constructor)).toEqual(['Ferrari', null]);
});

it.each([1, 50])('gives the same percentiles when each value is there %i times', async (times) => {
  const engine = engineOn(Array(times).fill([40, null, 10, 30, 20]).flat());
  const measures = { least: percentile('x', 0), middle: median('x'), most: percentile('x', 1) };
  const { rows } = await engine.query({ source: 't', measures });
  expect(rows).toEqual([{ least: 10, middle: 25, most: 40 }]);
});
