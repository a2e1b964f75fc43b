import {
  GRANULARITIES,
  requiredJoins,
  expressionsOf,
  TIME_PARTS,
  type Aggregate,
  type ColumnExpression,
  type Condition,
  type Expression,
  type Join,
  type Scan,
} from '@imkit/engine';
import fc from 'fast-check';
import type { ColumnType } from '../../src';
import { columnRef, withStableOrder } from '../../src/scan-builders';
import { anyType, condition, expression } from './expressions';
import { LOOKUP } from './tables';
import { timeZone, VALUES } from './values';

const column = (name: string, type: ColumnType): ColumnExpression =>
  type === 'decimal' ? { ...columnRef(name, 'number'), scale: 2 } : columnRef(name, type);

const OWN = (Object.keys(VALUES) as ColumnType[]).map((type) => column(type, type));
const JOINED = Object.entries(LOOKUP).map(([name, type]) => ({
  ...column(name, type),
  join: 'lookup',
}));
const COLUMNS = [...OWN, ...JOINED];
const JOIN: Join = {
  as: 'lookup',
  table: 'lookup',
  on: [{ left: column('integer', 'integer'), right: JOINED[0]! }],
};

/** Buckets and parts of one time column, in one zone, so that some follow from others. */
const timeGroups = fc
  .tuple(fc.constantFrom('date', 'datetime', 'timestamp'), timeZone)
  .chain(([type, zone]) => {
    const shared = { of: column(type, type), timeZone: type === 'timestamp' ? zone : 'UTC' };
    const { of, timeZone } = shared;
    const bucket = fc
      .record({
        granularity: fc.constantFrom(...GRANULARITIES.slice(type === 'date' ? 3 : 1), 'DAY'),
        weekStart: fc.nat(1),
        fiscalYearStart: fc.constantFrom(1, 1, 2),
      })
      .map((unit): Expression => ({
        kind: 'bucket',
        type,
        of,
        bucket: { kind: 'time', timeZone, ...unit },
      }));
    const part = fc
      .constantFrom(...TIME_PARTS)
      .map((part): Expression => ({ kind: 'extract', type: 'integer', part, ...shared }));
    return fc.tuple(bucket, bucket, part);
  });

/** A range that starts on the edge of some buckets, and inside others. */
const timeRange = fc
  .tuple(
    fc.constantFrom('date', 'datetime', 'timestamp'),
    fc.constantFrom('>=', '<'),
    fc.constantFrom('2024-03-01', '2024-03-10', '2018-11-04', '2024-01-01'),
  )
  .map(([type, comparison, day]): Condition => ({
    kind: 'compare',
    of: column(type, type),
    comparison,
    value: Date.parse(day),
  }));

const anyColumn = fc.constantFrom(...COLUMNS);
const filter = fc.oneof(condition(OWN, 0), condition(JOINED, 0), condition(COLUMNS, 1), timeRange);
const summable = COLUMNS.filter(({ type, scale }) => scale ?? type === 'integer');

/** Aggregates of integers and decimals, which do not depend on the order of rows. */
const aggregate: fc.Arbitrary<Aggregate> = fc
  .tuple(
    fc.oneof(
      fc.constant({ aggregation: 'count' as const }),
      fc.record({ aggregation: fc.constant('sum' as const), of: fc.constantFrom(...summable) }),
      fc.record({
        aggregation: fc.constantFrom('count', 'min', 'max', 'countDistinct'),
        of: anyColumn,
      }),
    ),
    fc.option(filter, { nil: undefined, freq: 2 }),
  )
  .map(([plain, where]) => (where ? { ...plain, where } : plain));

const mean = fc.record({
  aggregation: fc.constant('avg' as const),
  of: fc.constantFrom(...COLUMNS.filter(({ scale }) => scale)),
});

/**
 * The scans of one change, which draw on the same few groups and filters. The last aggregate of
 * each is a mean, which may differ in its last digits.
 */
export const dashboard: fc.Arbitrary<Scan[]> = fc
  .record({
    times: timeGroups,
    others: fc.tuple(
      anyColumn,
      fc.constantFrom(...JOINED),
      anyType.chain((type) => expression(type, COLUMNS, 1)),
    ),
    shared: fc.array(filter, { maxLength: 1 }),
    filters: fc.array(filter, { minLength: 3, maxLength: 3 }),
  })
  .chain(({ times, others, shared, filters }) => {
    const scan = fc
      .record({
        groups: fc.shuffledSubarray([...times, ...others], { maxLength: 2 }),
        where: fc.subarray(filters, { maxLength: 2 }).map((own) => [...shared, ...own]),
        aggregates: fc.tuple(aggregate, mean),
        orderBy: fc.subarray([{ column: 0, desc: true }]),
        limit: fc.constantFrom(undefined, undefined, 3, 1000),
        offset: fc.constantFrom(0, 0, 0, 1),
      })
      .map((parts) =>
        withStableOrder({
          ...parts,
          table: 't',
          joins: requiredJoins(expressionsOf(parts), [JOIN]),
        }),
      );
    return fc.array(scan, { minLength: 4, maxLength: 12, size: 'max' });
  });
