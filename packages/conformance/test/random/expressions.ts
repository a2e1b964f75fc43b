import {
  FIELD_TYPES,
  GRANULARITIES,
  integerValue,
  isTime,
  numberValue,
  parseTime,
  TIME_PARTS,
  type Condition,
  type Expression,
  type FieldType,
  type Value,
} from '@imkit/engine';
import fc from 'fast-check';
import { timeZone, VALUES } from './values';

type NonNullValue = NonNullable<Value>;

export const anyType = fc.constantFrom(...FIELD_TYPES);
export const numericType = fc.constantFrom<FieldType>('integer', 'number');
export const comparison = fc.constantFrom('<', '<=', '>', '>=');

/** Non-null values of a type, in the encoding that scans use. */
function nonNullValue(type: FieldType): fc.Arbitrary<NonNullValue> {
  return VALUES[type].map((value) => {
    if (type === 'integer') return integerValue(BigInt(value));
    if (type === 'number') return numberValue(Number(value))!;
    return isTime(type) ? parseTime(value)!.time : value;
  });
}

export const nullable = (type: FieldType) => fc.option(nonNullValue(type));

/** Conditions on expressions of some columns. */
export function condition(columns: readonly Expression[], depth: number): fc.Arbitrary<Condition> {
  const test = anyType
    .chain((type) => expression(type, columns, depth))
    .chain((of): fc.Arbitrary<Condition> =>
      fc.oneof(
        fc
          .array(nullable(of.type), { maxLength: 8 })
          .map((values) => ({ kind: 'in' as const, of, values })),
        fc
          .record({ comparison, value: nonNullValue(of.type) })
          .map((rest) => ({ kind: 'compare' as const, of, ...rest })),
      ),
    );
  return fc.oneof(
    test,
    test.map((part) => ({ kind: 'not' as const, condition: part })),
  );
}

/** Expressions of a type on some columns, nested to a depth. */
export function expression(
  type: FieldType,
  columns: readonly Expression[],
  depth: number,
): fc.Arbitrary<Expression> {
  const own = columns.filter((column) => column.type === type);
  const constant = nullable(type).map((value) => ({ kind: 'constant' as const, type, value }));
  const leaf =
    own.length > 0
      ? fc.oneof({ weight: 6, arbitrary: fc.constantFrom(...own) }, constant)
      : constant;
  if (depth === 0) return leaf;
  const operand = (types: fc.Arbitrary<FieldType>) =>
    types.chain((each) => expression(each, columns, depth - 1));
  const shapes = [...shapesOf(type, operand), ...casesOf(type, columns, depth - 1)];
  const computed = fc.oneof(...shapes).map((shape) => ({ ...shape, type }) as Expression);
  return fc.oneof(leaf, computed, computed);
}

type Shape = fc.Arbitrary<object>;
const shape = (kind: Expression['kind'], parts: Record<string, fc.Arbitrary<unknown>>): Shape =>
  fc.record({ kind: fc.constant(kind), ...parts });

function casesOf(type: FieldType, columns: readonly Expression[], depth: number): Shape[] {
  const cases = (when: fc.Arbitrary<Condition>, maxLength: number) =>
    fc.array(fc.record({ when, then: nullable(type) }), { maxLength, size: 'max' });
  // A field derived by a function compiles to cases like these: long lists on the same columns.
  const mapping = fc
    .shuffledSubarray([...columns], { minLength: 1, maxLength: Math.min(2, columns.length) })
    .chain((keys) => {
      const lists = keys.map((of, i) =>
        fc
          .array(nullable(of.type), {
            minLength: 1,
            maxLength: i < keys.length - 1 ? 1 : 20,
            size: 'max',
          })
          .map((values) => ({ kind: 'in' as const, of, values })),
      );
      return cases(
        fc.tuple(...lists).map((conditions) => ({ kind: 'and', conditions })),
        10,
      );
    });
  return [
    shape('case', { cases: cases(condition(columns, depth), 2), otherwise: nullable(type) }),
    shape('case', { cases: mapping, otherwise: fc.option(nonNullValue(type), { freq: 2 }) }),
  ];
}

function shapesOf(
  type: FieldType,
  operand: (types: fc.Arbitrary<FieldType>) => fc.Arbitrary<Expression>,
): Shape[] {
  const same = operand(fc.constant(type));
  const number = operand(numericType);
  const shapes = [
    shape('fallback', { of: same, key: operand(anyType), value: nonNullValue(type) }),
  ];
  const zoneOf = (of: FieldType) => (of === 'timestamp' ? timeZone : fc.constant('UTC'));
  if (type === 'number') {
    const operator = fc.constantFrom('+', '-', '*', '/');
    const bucket = fc.constantFrom(0.1, 1, 2.5).map((step) => ({ kind: 'step', step }));
    const arithmetic = shape('arithmetic', { operator, left: number, right: number });
    shapes.push(arithmetic, arithmetic, shape('bucket', { of: number, bucket }));
  }
  if (type === 'integer') {
    for (const of of FIELD_TYPES.filter(isTime)) {
      const part = fc.constantFrom(...TIME_PARTS);
      shapes.push(shape('extract', { of: operand(fc.constant(of)), part, timeZone: zoneOf(of) }));
    }
  }
  if (isTime(type)) {
    const bucket = fc.record({
      kind: fc.constant('time'),
      granularity: fc.constantFrom(...GRANULARITIES),
      timeZone: zoneOf(type),
      weekStart: fc.nat(6),
      fiscalYearStart: fc.integer({ min: 1, max: 12 }),
    });
    const read = type === 'timestamp' ? epochTime(number) : formattedTime(type, operand);
    shapes.push(shape('bucket', { of: same, bucket }), read);
  }
  return shapes;
}

function epochTime(of: fc.Arbitrary<Expression>): Shape {
  return shape('toDate', { of, format: fc.constantFrom('MILLISECONDS', 'MICROSECONDS') });
}

/**
 * Parses text that matches a format, or nearly does. The text depends on a column, so that the
 * database cannot fold it to a constant.
 */
function formattedTime(
  type: FieldType,
  operand: (types: fc.Arbitrary<FieldType>) => fc.Arbitrary<Expression>,
): Shape {
  const [format, sample] =
    type === 'date' ? ['dd.MM😀yyyy', '29.02😀2024'] : ['yyyyMMddTHHmmssSSS', '20231130T235950120'];
  const text = fc
    .tuple(fc.nat(sample.length), fc.constantFrom(...'01239t\n', ''))
    .map(([at, character]) => Array.from(sample).toSpliced(at, 1, character).join(''));
  const of = shape('fallback', {
    type: fc.constant('string'),
    of: text.map((value) => ({ kind: 'constant', type: 'string', value })),
    key: operand(anyType),
    value: text,
  });
  return shape('toDate', { of, format: fc.constant(format) });
}
