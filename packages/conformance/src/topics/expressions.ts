import {
  avg,
  combine,
  constant,
  count,
  countDistinct,
  field,
  filter,
  literal,
  measure,
  min,
  percentile,
  stddev,
  sum,
  variance,
  type Measure,
} from '@imkit/engine';
import type { Topic } from '../fixture';
import { TOTAL, roughly } from '../result-rows';
import { expect, it } from '../runner';
import { column, table } from '../table';

const sales = table(
  { store: 'string', price: 'integer', rate: 'number', isOpen: 'boolean' },
  ['A', 30, 0.5, true],
  ['A', 5, 1, true],
  ['B', 7, -1, false],
  ['C', null, 0, true],
);

export const expressions: Topic = (open) => {
  it('aggregates arithmetic on fields, where division by zero is null', async () => {
    const t = await open(sales);
    const net = field('price').divide(literal(1).plus('rate'));
    const measures = {
      mean: avg(net),
      n: count(net),
      halves: sum(field('price').divide(2)),
      least: min(field('price').multiply('rate').minus(1)),
    };
    expect(await t.rows({ measures })).toEqual([[11.25, 2, 21, -8]]);
  });

  it('groups and filters by aliases, constants and arithmetic', async () => {
    const t = await open(sales);
    const fields = {
      kind: { value: literal('shop') },
      double: { value: field('price').multiply(2) },
    };
    const groupBy = ['kind', { field: 'store', as: 'id' }, { field: 'double', step: 50 }];
    const filters = [filter('double').gt(10)];
    expect((await t.engine.query({ source: 't', fields, groupBy, filters })).rows).toEqual([
      { kind: 'shop', id: 'A', double: 50 },
      { kind: 'shop', id: 'B', double: 0 },
    ]);
  });

  it('counts no store for the rows that a condition leaves out', async () => {
    const t = await open(sales);
    const stores = countDistinct('store');
    const measures = { stores, open: stores.filter(filter('isOpen').equal(true)) };
    expect(await t.rows({ measures })).toEqual([[3, 2]]);
  });

  it('calculates with a measure and itself, and with constants', async () => {
    const t = await open(sales);
    const a = sum('price');
    const measures = {
      square: a.multiply(a),
      twice: a.plus(a),
      zero: a.minus(a),
      percent: a.divide(a).multiply(constant(100)),
      unit: constant('EUR'),
    };
    expect(await t.rows({ measures })).toEqual([[1764, 84, 0, 100, 'EUR']]);
  });

  it("derives a source's metric from others, at totals and in the order too", async () => {
    const t = await open(
      table(
        { page: 'string', visits: 'integer', bounces: 'integer' },
        ['a', 8, 1],
        ['b', 2, 1],
        ['c', 0, 0],
      ),
      {
        measures: {
          visits: sum('visits'),
          bounceRate: combine(measure<number>('visits'), sum('bounces')).map(
            (visits, bounces) => (bounces! / visits) * 100,
          ),
        },
      },
    );
    const measures = { rate: measure('bounceRate') };
    const orderBy = [{ field: 'rate', desc: true }];
    expect(await t.rows({ groupBy: 'page', measures, orderBy, rollup: true })).toEqual([
      [TOTAL, 20],
      ['b', 50],
      ['a', 12.5],
      ['c', null],
    ]);
  });

  it('interpolates percentiles', async () => {
    const t = await open(column('integer', 40, 10, null, 30, 20, 50));
    const at = (fraction: number): Measure<number | null> => percentile('x', fraction);
    const measures = { least: at(0), low: at(0.1), high: at(0.75), greatest: at(1) };
    expect(await t.rows({ measures })).toEqual(roughly([[10, 14, 40, 50]]));
  });

  it('measures the spread of a sample and of a population', async () => {
    const t = await open(column('integer', 2, 4, 4, 4, 5, 5, 7, 9, null));
    const population = { population: true };
    const measures = {
      a: variance('x'),
      b: stddev('x'),
      c: variance('x', population),
      d: stddev('x', population),
    };
    expect(await t.rows({ measures })).toEqual(roughly([[32 / 7, Math.sqrt(32 / 7), 4, 2]]));
    expect(await t.rows({ measures, filters: [filter('x').in(9)] })).toEqual([[null, null, 0, 0]]);
  });
};
