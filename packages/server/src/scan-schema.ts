import {
  AGGREGATIONS,
  FIELD_TYPES,
  GRANULARITIES,
  type Condition,
  type Expression,
  type Scan,
} from '@imkit/engine';
import * as v from 'valibot';

const whole = (least: number, most = Number.MAX_SAFE_INTEGER): v.GenericSchema<number> =>
  v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(most));

const type = v.picklist(FIELD_TYPES);
const finite = v.pipe(v.number(), v.finite());
const present = v.union([v.string(), finite, v.boolean()]);

const bucket = v.variant('kind', [
  v.strictObject({ kind: v.literal('step'), step: v.pipe(finite, v.gtValue(0)) }),
  v.strictObject({
    kind: v.literal('time'),
    granularity: v.picklist(GRANULARITIES),
    timeZone: v.string(),
    weekStart: whole(0, 6),
    fiscalYearStart: whole(1, 12),
  }),
]);

const column = v.strictObject({
  kind: v.literal('column'),
  type,
  name: v.string(),
  join: v.optional(v.string()),
  scale: v.optional(whole(0)),
});

/** A bucket's SQL repeats what it is of, so buckets of buckets would grow exponentially. */
const expression: v.GenericSchema<Expression> = v.variant('kind', [
  column,
  v.strictObject({ kind: v.literal('bucket'), type, of: column, bucket }),
]);

const condition: v.GenericSchema<Condition> = v.variant('kind', [
  v.strictObject({ kind: v.literal('in'), of: expression, values: v.array(v.nullable(present)) }),
  v.strictObject({
    kind: v.literal('compare'),
    of: expression,
    comparison: v.picklist(['<', '<=', '>', '>=']),
    value: present,
  }),
  v.strictObject({
    kind: v.literal('like'),
    of: expression,
    pattern: v.string(),
    ignoreCase: v.boolean(),
  }),
  v.strictObject({ kind: v.picklist(['and', 'or']), conditions: v.array(v.lazy(() => condition)) }),
  v.strictObject({ kind: v.literal('not'), condition: v.lazy(() => condition) }),
]);

const join = v.strictObject({
  as: v.string(),
  table: v.string(),
  on: v.pipe(v.array(v.strictObject({ left: expression, right: expression })), v.nonEmpty()),
  where: v.optional(v.array(condition)),
});

const aggregate = v.strictObject({
  aggregation: v.picklist(AGGREGATIONS),
  of: v.optional(expression),
  where: v.optional(condition),
});

/** The shape of a scan. A key that it does not list is refused, not ignored. */
export const scanSchema: v.GenericSchema<Scan> = v.strictObject({
  table: v.string(),
  joins: v.array(join),
  where: v.array(condition),
  groups: v.array(expression),
  aggregates: v.array(aggregate),
  orderBy: v.optional(v.array(v.strictObject({ column: whole(0), desc: v.boolean() }))),
  limit: v.optional(whole(0)),
});
