import {
  AGGREGATIONS,
  FIELD_TYPES,
  GRANULARITIES,
  TIME_PARTS,
  type Condition,
  type Expression,
  type Relation,
  type Scan,
  type Value,
} from '@imkit/engine';
import * as v from 'valibot';

const wholeNumber = (min: number, max = Number.MAX_SAFE_INTEGER): v.GenericSchema<number> =>
  v.pipe(v.number(), v.integer(), v.minValue(min), v.maxValue(max));

const isValue = (input: unknown): boolean =>
  input === null ||
  typeof input === 'string' ||
  typeof input === 'boolean' ||
  Number.isFinite(input);

const type = v.picklist(FIELD_TYPES);
const finite = v.pipe(v.number(), v.finite());
const nonNullValue = v.union([v.string(), finite, v.boolean()]);
const value = v.nullable(nonNullValue);
const anyValues = v.array(value);
const validValues = v.custom<Value[]>(() => true);
/** A union takes a microsecond for each value, so it is used only to word the error of a bad list. */
const values = v.lazy((input) =>
  Array.isArray(input) && input.every(isValue) ? validValues : anyValues,
);
/** An unknown name is compared with the known ones, in time that grows with its length. */
export const nameSchema = v.pipe(v.string(), v.maxLength(1024));
const COMPARISONS = ['<', '<=', '>', '>='] as const;

const bucket = v.variant('kind', [
  v.strictObject({ kind: v.literal('step'), step: v.pipe(finite, v.gtValue(0)) }),
  v.strictObject({
    kind: v.literal('time'),
    granularity: v.picklist(GRANULARITIES),
    timeZone: nameSchema,
    weekStart: wholeNumber(0, 6),
    fiscalYearStart: wholeNumber(1, 12),
  }),
]);

const column = v.strictObject({
  kind: v.literal('column'),
  type,
  name: nameSchema,
  join: v.optional(v.string()),
  scale: v.optional(wholeNumber(0)),
  timeZone: v.optional(nameSchema),
  list: v.optional(
    v.strictObject({
      type,
      read: v.lazy((input) =>
        typeof input === 'string' ? v.picklist(['each', 'whole']) : condition,
      ),
    }),
  ),
});

const operand = v.lazy(() => expression);
const nested = v.lazy(() => condition);

const expression: v.GenericSchema<Expression> = v.variant('kind', [
  column,
  v.strictObject({ kind: v.literal('bucket'), type, of: operand, bucket }),
  v.strictObject({ kind: v.literal('constant'), type, value }),
  v.strictObject({
    kind: v.literal('arithmetic'),
    type,
    operator: v.picklist(['+', '-', '*', '/']),
    left: operand,
    right: operand,
  }),
  v.strictObject({
    kind: v.literal('case'),
    type,
    cases: v.array(v.strictObject({ when: nested, then: value })),
    otherwise: value,
  }),
  v.strictObject({
    kind: v.literal('fallback'),
    type,
    of: operand,
    key: operand,
    value: nonNullValue,
  }),
  v.strictObject({ kind: v.literal('toDate'), type, of: operand, format: v.string() }),
  v.strictObject({
    kind: v.literal('extract'),
    type,
    of: operand,
    part: v.picklist(TIME_PARTS),
    timeZone: nameSchema,
  }),
]);

const condition: v.GenericSchema<Condition> = v.variant('kind', [
  v.strictObject({ kind: v.literal('in'), of: expression, values }),
  v.strictObject({
    kind: v.literal('compare'),
    of: expression,
    comparison: v.picklist(COMPARISONS),
    value: nonNullValue,
  }),
  v.strictObject({
    kind: v.literal('like'),
    of: expression,
    pattern: v.string(),
    ignoreCase: v.boolean(),
  }),
  v.strictObject({ kind: v.picklist(['and', 'or']), conditions: v.array(nested) }),
  v.strictObject({ kind: v.literal('not'), condition: nested }),
]);

const inlineRelation = v.variant('kind', [
  v.strictObject({
    kind: v.literal('values'),
    columns: v.array(v.strictObject({ name: nameSchema, type, values })),
  }),
  v.strictObject({ kind: v.literal('scan'), scan: v.lazy(() => scanSchema) }),
]);

/** Unlike `v.union`, this reports the path of an error inside a subquery. */
const relation: v.GenericSchema<Relation> = v.lazy((input) =>
  typeof input === 'string' ? nameSchema : inlineRelation,
);

const pair = v.strictObject({
  left: expression,
  right: expression,
  comparison: v.optional(v.picklist([...COMPARISONS, '<>'])),
  nullsMatch: v.optional(v.boolean()),
});

const join = v.strictObject({
  as: v.string(),
  table: relation,
  type: v.optional(v.picklist(['inner', 'left'])),
  on: v.array(pair),
  where: v.optional(v.array(condition)),
});

/** `AGGREGATIONS` does not include `sql`, so a client cannot send SQL. */
const aggregate = v.strictObject({
  aggregation: v.picklist(AGGREGATIONS),
  of: v.optional(expression),
  where: v.optional(condition),
  fraction: v.optional(v.pipe(v.number(), v.minValue(0), v.maxValue(1))),
});

/** The schema of a scan. Unknown keys are rejected, not ignored. */
export const scanSchema: v.GenericSchema<Scan> = v.strictObject({
  branch: v.optional(nameSchema),
  table: relation,
  joins: v.array(join),
  where: v.array(condition),
  groups: v.array(expression),
  aggregates: v.array(aggregate),
  raw: v.optional(v.boolean()),
  orderBy: v.optional(v.array(v.strictObject({ column: wholeNumber(0), desc: v.boolean() }))),
  limit: v.optional(wholeNumber(0)),
  offset: v.optional(wholeNumber(0)),
});
