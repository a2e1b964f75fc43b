import {
  benchmark,
  countDistinct,
  filter,
  growth,
  rate,
  sum,
  timeOffset,
  type Group,
  type Query,
} from '@imkit/engine';
import fc from 'fast-check';
import { table } from '../../src';

const v = sum('v');
const lastMonth = { using: 'sold', offset: '-1 month' };

export const MEASURES = {
  v,
  users: countDistinct('buyer'),
  before: timeOffset(v, lastMonth),
  growth: growth(v, lastMonth),
  share: rate(v, { using: 'shop' }),
  peers: benchmark(v, { against: 'shop' }),
};

export type MeasureName = keyof typeof MEASURES;
export type Key = 'item' | 'shop' | 'month';

/** A random report, from which both the engine's query and the reference SQL are built. */
export interface Report {
  readonly rows: readonly Key[];
  readonly columns: readonly Key[];
  readonly rollup: boolean;
  /** The top N options of the `item` group. */
  readonly top: { top: number; other: boolean } | undefined;
  readonly shops: readonly string[] | undefined;
  readonly months: readonly [string, string] | undefined;
  readonly having: { measure: MeasureName; least: number } | undefined;
  readonly order: { field: MeasureName | Key; desc: boolean } | undefined;
  readonly offset: number;
  readonly limit: number | undefined;
}

const MONTHS = ['2023-11-01', '2023-12-01', '2024-01-01', '2024-02-01', '2024-03-01', '2024-04-01'];
const maybe = <Value>(value: fc.Arbitrary<Value>) => fc.oneof(value, fc.constant(undefined));
const measure = fc.constantFrom(...(Object.keys(MEASURES) as MeasureName[]));

export const sales = fc
  .array(
    fc.tuple(
      fc.constantFrom('a', 'b', 'c', 'd', null),
      fc.constantFrom('x', 'y', 'z', null),
      fc.constantFrom(...MONTHS.slice(0, -1), '2023-12-31', '2024-01-31', '2024-02-29', null),
      fc.nat(5),
      fc.option(fc.integer({ min: -3, max: 9 })),
    ),
    { maxLength: 120, size: 'max' },
  )
  .map((rows) =>
    table(
      { item: 'string', shop: 'string', sold: 'date', buyer: 'integer', v: 'integer' },
      ...rows,
    ),
  );

export const report: fc.Arbitrary<Report> = fc
  .tuple(
    fc.shuffledSubarray<Key>(['item', 'shop', 'month'], { minLength: 1 }),
    fc.constantFrom(0, 0, 1, 2),
  )
  .chain(([keys, pivoted]) => {
    const split = Math.max(0, keys.length - pivoted);
    const top = fc.record({ top: fc.integer({ min: 1, max: 3 }), other: fc.boolean() });
    return fc.record({
      rows: fc.constant(keys.slice(0, split)),
      columns: fc.constant(keys.slice(split)),
      rollup: fc.boolean(),
      top: keys.includes('item') ? maybe(top) : fc.constant(undefined),
      shops: maybe(fc.subarray(['x', 'y', 'z'], { minLength: 1 })),
      months: maybe(
        fc
          .subarray(MONTHS, { minLength: 2, maxLength: 2 })
          .map(([from, to]) => [from!, to!] as const),
      ),
      having: maybe(fc.record({ measure, least: fc.integer({ min: -5, max: 10 }) })),
      order: maybe(
        fc.record({ field: fc.oneof(measure, fc.constantFrom(...keys)), desc: fc.boolean() }),
      ),
      offset: fc.constantFrom(0, 0, 1, 3),
      limit: maybe(fc.nat(6)),
    });
  });

export function toQuery(report: Report): Query {
  const { rows, columns, rollup, top, shops, months, having, order, offset, limit } = report;
  const groups: Record<Key, Group> = {
    item: { field: 'item', ...top },
    shop: { field: 'shop' },
    month: { field: 'sold', granularity: 'MONTH', as: 'month' },
  };
  return {
    source: 't',
    groupBy: rows.map((key) => groups[key]),
    pivotBy: columns.map((key) => groups[key]),
    measures: MEASURES,
    filters: [
      ...(shops ? [filter('shop').in(shops)] : []),
      ...(months ? [filter('sold').ge(months[0]).lt(months[1])] : []),
    ],
    having: having && [filter(having.measure).ge(having.least)],
    orderBy: order && [order],
    rollup,
    offset,
    limit,
  };
}
