import {
  avg,
  count,
  countDistinct,
  GRANULARITIES,
  isRange,
  isTextMatch,
  max,
  median,
  min,
  OPERATIONS,
  sum,
  type FilterInput,
  type Group,
  type Query,
} from '@imkit/engine';
import fc from 'fast-check';
import type { ColumnType } from '../../src';
import { FIELDS } from './tables';
import { VALUES } from './values';

const NUMBERS: ColumnType[] = ['integer', 'number', 'decimal'];
const TIMES: ColumnType[] = ['date', 'datetime', 'timestamp'];

const anyField = fc.constantFrom(...Object.keys(FIELDS));
const fieldOf = (types: ColumnType[]) => anyField.filter((field) => types.includes(FIELDS[field]!));

/** A filter's value may be of any type that the field can be compared with. */
function valueFor(type: ColumnType) {
  const comparableTypes = [NUMBERS, TIMES].find((types) => types.includes(type)) ?? [];
  return fc.oneof(
    { weight: 3, arbitrary: VALUES[type] },
    ...comparableTypes.map((other) => VALUES[other]),
  );
}

const filter: fc.Arbitrary<FilterInput> = fc
  .tuple(
    anyField,
    fc.constantFrom('IN', 'NOT IN', ...OPERATIONS.filter((name) => name !== 'RELATIVE')),
  )
  .filter(([field, operation]) => FIELDS[field] === 'string' || !isTextMatch(operation))
  .chain(([field, operation]): fc.Arbitrary<FilterInput> => {
    if (FIELDS[field] === 'vector') {
      return fc.constant({
        field,
        operation: operation === 'IN' ? 'IN' : 'NOT IN',
        values: [null],
      });
    }
    const value = valueFor(FIELDS[field]!);
    const values = operation.endsWith('IN')
      ? fc.array(fc.option(value), { maxLength: 6 })
      : fc.tuple(...(isRange(operation) ? [value, value] : [value]));
    return values.map((values) => ({ field, operation, values }));
  });

const group: fc.Arbitrary<Group> = fc.oneof(
  fc.record({ field: anyField }),
  fc.record({
    field: fieldOf(NUMBERS),
    step: fc.constantFrom(0.01, 0.1, 0.25, 0.3, 1 / 3, 1, 2.5, 3, 10, 1e6),
  }),
  fc.record({
    field: fc.oneof(fc.constant('timestamp'), fieldOf(TIMES)),
    granularity: fc.constantFrom(...GRANULARITIES),
  }),
);

/**
 * Aggregates that are safe to sort by. A sum of floats is not: its last digits depend on row order.
 */
const exactAggregate = fc.oneof(
  fc.constant(count()),
  fc
    .tuple(fc.constantFrom(count, countDistinct, min, max), anyField)
    .map(([of, field]) => of(field)),
  fc
    .tuple(fc.constantFrom(sum, avg), fieldOf(['integer', 'decimal']))
    .map(([of, field]) => of(field)),
);

const floatAggregate = fc.oneof(
  fc.constantFrom(sum('number'), avg('number')),
  fieldOf(NUMBERS).map((field) => median(field)),
);

const withFilter = (aggregate: typeof exactAggregate) =>
  fc
    .tuple(aggregate, fc.array(filter, { maxLength: 1 }))
    .map(([measure, filters]) => measure.filter(...filters));

/** Queries on the random source. Only their measure `float` may differ in its last digits. */
export const query: fc.Arbitrary<Query> = fc.record({
  source: fc.constant('t'),
  groupBy: fc
    .array(group, { maxLength: 2 })
    .map((groups) => groups.map((each, i) => ({ ...each, as: `group${i}` }))),
  measures: fc.record({
    a: withFilter(exactAggregate),
    b: exactAggregate,
    float: withFilter(floatAggregate),
  }),
  filters: fc.array(filter, { maxLength: 2 }),
  orderBy: fc.array(fc.record({ field: fc.constantFrom('a', 'b'), desc: fc.boolean() }), {
    maxLength: 1,
  }),
  limit: fc.option(fc.nat(6), { nil: undefined, freq: 2 }),
});
