import {
  outputOf,
  scanTypes,
  type Aggregate,
  type ColumnExpression,
  type Expression,
  type Join,
  type Relation,
  type Scan,
} from '@imkit/engine';
import fc from 'fast-check';
import type { ColumnType } from '../../src';
import { withStableOrder, columnRef } from '../../src/scan-builders';
import { anyType, comparison, condition, expression, nullable, numericType } from './expressions';
import { LOOKUP } from './tables';
import { VALUES } from './values';

/** A table that a scan can read, with its columns. */
interface TypedRelation {
  readonly table: Relation;
  readonly columns: readonly ColumnExpression[];
}

const stored = (table: string, types: [string, ColumnType][]): TypedRelation => ({
  table,
  columns: types.map(([name, type]) =>
    type === 'decimal' ? { ...columnRef(name, 'number'), scale: 2 } : columnRef(name, type),
  ),
});

const T = stored(
  't',
  Object.keys(VALUES).map((type) => [type, type as ColumnType]),
);
const oddName = fc.constantFrom('a', 'A', '', '"', '_1', 't', 'x\0y');

const virtual: fc.Arbitrary<TypedRelation> = fc
  .tuple(
    fc.uniqueArray(fc.tuple(oddName, anyType), {
      minLength: 1,
      maxLength: 4,
      selector: ([name]) => name,
    }),
    fc.nat(5),
  )
  .chain(([headers, length]) =>
    fc.tuple(
      ...headers.map(([name, type]) =>
        fc
          .array(nullable(type), { minLength: length, maxLength: length })
          .map((values) => ({ name, type, values })),
      ),
    ),
  )
  .map((columns) => ({
    table: { kind: 'values', columns },
    columns: columns.map(({ name, type }) => columnRef(name, type)),
  }));

function subquery(depth: number): fc.Arbitrary<TypedRelation> {
  return scanOf(depth - 1, false).map((scan) => ({
    table: { kind: 'scan', scan },
    columns: scanTypes(scan).map((_, position) => outputOf(scan, position)),
  }));
}

function join(as: string, earlier: readonly ColumnExpression[], depth: number) {
  const tables = [fc.constant(stored('lookup', Object.entries(LOOKUP))), virtual];
  return fc
    .oneof(...tables, ...(depth > 0 ? [subquery(depth)] : []))
    .chain(({ table, columns: own }) => {
      const columns = own.map((column) => ({ ...column, join: as }));
      const pair = fc.constantFrom(...columns).chain(({ type }) =>
        fc
          .tuple(
            fc.record({
              left: expression(type, earlier, 1),
              right: expression(type, columns, 0),
            }),
            fc.oneof(
              fc.record({ nullsMatch: fc.boolean() }),
              fc.record({ comparison: fc.oneof(comparison, fc.constant('<>' as const)) }),
            ),
          )
          .map(([sides, how]) => ({ ...sides, ...how })),
      );
      return fc
        .record({
          type: fc.constantFrom('inner', 'left', 'left'),
          on: fc.array(pair, { maxLength: 2 }),
          where: fc.array(condition(columns, 1), { maxLength: 1 }),
        })
        .map((parts): { joins: Join[]; columns: ColumnExpression[] } => ({
          joins: [{ ...parts, as, table }],
          columns,
        }));
    });
}

/**
 * Aggregates that do not depend on row order, so they are safe to sort by and to use in subqueries.
 */
function exactAggregate(columns: readonly ColumnExpression[]): fc.Arbitrary<Aggregate> {
  const decimals = columns.filter(({ scale }) => scale);
  return fc.oneof(
    fc.constant({ aggregation: 'count' as const }),
    fc.record({
      aggregation: fc.constantFrom('count', 'countDistinct', 'min', 'max'),
      of: anyType.chain((type) => expression(type, columns, 1)),
      where: fc.option(condition(columns, 1), { nil: undefined, freq: 2 }),
    }),
    ...decimals.map((of) => fc.constant({ aggregation: 'sum' as const, of })),
  );
}

/**
 * Float aggregates, limited to small values: large ones that nearly cancel leave only rounding
 * errors.
 */
function floatAggregate(columns: readonly Expression[]): fc.Arbitrary<Aggregate> {
  const spreads = ['variance', 'variancePopulation', 'stddev', 'stddevPopulation'] as const;
  return fc
    .record({
      aggregation: fc.constantFrom('sum', 'avg', 'percentile', ...spreads),
      of: numericType.chain((type) => expression(type, columns, 1)),
      fraction: fc.constantFrom(0, 0.1, 0.5, 0.99, 1),
    })
    .map((aggregate) => {
      const bound = { kind: 'compare', of: aggregate.of } as const;
      const conditions = [
        { ...bound, comparison: '>', value: -1000 },
        { ...bound, comparison: '<', value: 1000 },
      ] as const;
      return { ...aggregate, where: { kind: 'and', conditions } };
    });
}

function scanOf(depth: number, isOutermost: boolean): fc.Arbitrary<Scan> {
  const main =
    depth > 0 ? fc.oneof(fc.constant(T), fc.constant(T), subquery(depth)) : fc.constant(T);
  return main.chain(({ table, columns: own }) => {
    const joined = fc.oneof(
      fc.constant({ joins: [], columns: [] }),
      oddName.chain((as) => join(as, own, depth)),
    );
    return fc.tuple(joined, fc.boolean()).chain(([{ joins, columns: added }, raw]) => {
      const columns = [...own, ...added];
      const group = fc.oneof(
        fc.constantFrom(...columns),
        anyType.chain((type) => expression(type, columns, depth)),
      );
      const aggregates = [
        exactAggregate(columns),
        ...(isOutermost ? [floatAggregate(columns)] : []),
      ];
      return fc
        .record({
          where: fc.oneof(fc.constant([]), fc.array(condition(columns, 1), { maxLength: 1 })),
          groups: fc.array(group, { minLength: raw ? 1 : 0, maxLength: 3 }),
          aggregates: fc.tuple(...(raw ? [] : aggregates)),
          orderBy: fc.array(fc.record({ column: fc.constant(0), desc: fc.boolean() }), {
            maxLength: 1,
          }),
          limit: fc.option(fc.nat(12), { nil: undefined, freq: 2 }),
          offset: fc.constantFrom(0, 0, 0, 2),
        })
        .map((parts) => withStableOrder({ ...parts, table, joins, raw }));
    });
  });
}

/** Scans of the random tables. Only the last aggregate may differ, in its last digits. */
export const scan: fc.Arbitrary<Scan> = scanOf(2, true);
