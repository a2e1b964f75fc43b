import { ImkitError, quote } from '../language/error';
import {
  isRange,
  isTextMatch,
  rangesOf,
  type Filter,
  type FilterInput,
} from '../language/filter/filter';
import { toFilter } from '../language/filter/to-filter';
import { conjuncts, fieldsOf, isFilter, partsOf, type Where } from '../language/filter/where';
import type { Calendar, Clock } from '../language/time/calendar';
import { parseTime } from '../language/time/parse-time';
import { presetRange } from '../language/time/preset';
import type { Comparison } from '../language/value/compare';
import { isTime, type FieldType, type Value } from '../language/value/value';
import { spanOf } from '../model/fields/value-span';
import { fieldOf, type Field, type Fields } from '../model/source';
import type { Condition } from '../scan/expression';
import { escapePattern } from '../scan/like';
import { someElement } from '../scan/lists';
import { predicate, valueTest } from '../scan/predicate';
import { joinConditions } from '../scan/walk';
import type { BoundFilter } from './scope';

const COMPARISONS: Record<string, Comparison> = { GT: '>', GE: '>=', LT: '<', LE: '<=' };

/** Validates a filter against a source's fields, and converts it to a scan condition. */
export function bindFilter(where: Where, source: Fields, calendar: Calendar & Clock): Condition {
  if (!isFilter(where)) {
    const parts = partsOf(where).map((part) => bindFilter(part, source, calendar));
    if ('not' in where) return { kind: 'not', condition: parts[0]! };
    return joinConditions('and' in where ? 'and' : 'or', parts);
  }
  const filter = toFilter(where);
  if (filter.operation !== 'RELATIVE') {
    return rowCondition(fieldOf(source, filter.field, typeOfValues(filter)), filter, calendar);
  }
  const field = fieldOf(source, filter.field, 'datetime');
  if (!isTime(field.type)) {
    const message = `${quote(filter.values[0])} needs a time field, but ${quote(field.name)} is of type ${field.type}.`;
    throw new ImkitError('INVALID_FILTER', message);
  }
  const values = presetRange(filter.values[0], field.type, calendar);
  return conditionOn(field, { field: field.name, operation: 'GE,LT', values }, calendar);
}

/** Binds each top-level conjunct separately, so that a measure can shift or drop it by field. */
export function bindFilters(
  filters: readonly Where[],
  source: Fields,
  calendar: Calendar & Clock,
): BoundFilter[] {
  return conjuncts(filters).map((where) => ({
    fields: fieldsOf(where),
    condition: bindFilter(where, source, calendar),
  }));
}

/** Compiles a filter into a predicate on one value of its field, in result row form. */
export function filterMatcher(
  input: FilterInput,
  source: Fields,
  calendar: Calendar & Clock,
): (value: Value) => boolean {
  const holds = predicate(bindFilter({ ...input, match: 'element' }, source, calendar), valueTest);
  if (!isTime(fieldOf(source, input.field).type)) return holds;
  return (value) => holds(parseTime(value)?.time ?? null);
}

function typeOfValues({ values }: Filter): FieldType {
  const type = typeof values.find((value) => value !== null);
  return type === 'number' || type === 'boolean' ? type : 'string';
}

/** A filter's condition on a whole row, which for a list asks whether any element passes. */
function rowCondition(field: Field, filter: Filter, calendar: Calendar): Condition {
  const { expression } = field;
  const { operation, values, match } = filter;
  const isList = expression.kind === 'column' && expression.list;
  if (match === 'element' || (!isList && !match)) return conditionOn(field, filter, calendar);
  if (operation === 'NOT IN')
    return {
      kind: 'not',
      condition: rowCondition(field, { ...filter, operation: 'IN' }, calendar),
    };
  const parts =
    match === 'all' ? values.map((value) => ({ ...filter, values: [value] })) : [filter];
  const conditions = parts.map((part) => conditionOn(field, part, calendar));
  return joinConditions(
    'and',
    isList ? conditions.map((condition) => someElement(expression, condition)) : conditions,
  );
}

function conditionOn(field: Field, filter: Filter, calendar: Calendar): Condition {
  const { operation, values } = filter;
  if (isTextMatch(operation)) return textMatch(field, filter);
  if (operation === 'IN' || operation === 'EQUAL') return oneOf(field, values, calendar);
  if (operation === 'NOT IN') return { kind: 'not', condition: oneOf(field, values, calendar) };
  if (!isRange(operation)) return compare(field, operation, values[0]!, calendar);
  const [lower = '', upper = ''] = (operation === 'BETWEEN' ? 'GE,LE' : operation).split(',');
  const ranges = rangesOf(filter).map(([start, end]) =>
    joinConditions('and', [
      compare(field, lower, start, calendar),
      compare(field, upper, end, calendar),
    ]),
  );
  return joinConditions(
    'or',
    values.includes(null) ? [...ranges, oneOf(field, [null], calendar)] : ranges,
  );
}

function compare(
  field: Field,
  operation: string,
  value: NonNullable<Value>,
  calendar: Calendar,
): Condition {
  const { expression: of } = field;
  const comparison = COMPARISONS[operation]!;
  const { start, end } = spanOf(field, value, calendar);
  if (end === undefined) return { kind: 'compare', of, comparison, value: start };
  // Use half-open comparisons, the only form that can be matched to the edges of a tile's buckets.
  return {
    kind: 'compare',
    of,
    comparison: comparison.startsWith('>') ? '>=' : '<',
    value: comparison === '>=' || comparison === '<' ? start : end,
  };
}

function oneOf(field: Field, inputs: readonly Value[], calendar: Calendar): Condition {
  const values = new Set<Value>();
  const days: Condition[] = [];
  for (const input of inputs) {
    if (input === null) {
      values.add(null);
      continue;
    }
    const { start, end, isDay } = spanOf(field, input, calendar);
    if (isDay)
      days.push(
        joinConditions(
          'and',
          ['GE', 'LE'].map((side) => compare(field, side, input, calendar)),
        ),
      );
    else if (start !== end) values.add(start);
  }
  const listed: Condition = { kind: 'in', of: field.expression, values: [...values].sort() };
  return joinConditions('or', values.size === 0 && days.length > 0 ? days : [listed, ...days]);
}

function textMatch(field: Field, { operation, values: [text] }: Filter): Condition {
  const where = `${operation} on ${quote(field.name)}`;
  if (field.type !== 'string') {
    const message = `${where} needs a field of type string, but it is of type ${field.type}. Use IN or a range.`;
    throw new ImkitError('INVALID_FILTER', message);
  }
  if (typeof text !== 'string') {
    throw new ImkitError('INVALID_VALUE', `${where} needs text, but got ${quote(text)}.`);
  }
  // A trailing backslash has nothing to escape, so it matches a literal backslash.
  const literal = operation.startsWith('LIKE')
    ? text.replace(/\\.?/gsu, (escape) => escape.padEnd(2, '\\'))
    : escapePattern(text);
  const pattern = operation === 'CONTAINS' ? `%${literal}%` : literal;
  return { kind: 'like', of: field.expression, pattern, ignoreCase: operation !== 'LIKE' };
}
