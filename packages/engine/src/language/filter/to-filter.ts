import { didYouMean, ImkitError, quote } from '../error';
import { GRANULARITIES } from '../time/granularity';
import { parsePreset } from '../time/preset';
import { integerValue, type Value } from '../value/value';
import {
  isRange,
  OPERATIONS,
  SYMBOLS,
  type Filter,
  type FilterInput,
  type Operation,
} from './filter';

const OPERATION_ALIASES = new Map<string, Operation>([
  ...OPERATIONS.map((operation) => [operation, operation] as const),
  ...Object.entries(SYMBOLS),
]);

/** Validates the shape of an untrusted filter, and normalizes it to plain JSON. */
export function toFilter(input: FilterInput): Filter {
  if (typeof (input as FilterInput | null)?.field !== 'string') {
    const message = `${quote(input)} is not a filter. Write filter("field").in(value), or { field, operation, values }.`;
    throw new ImkitError('INVALID_FILTER', message);
  }
  const { field, label, granularity, oneTimeUnit, match = 'any' } = input;
  const operation = toOperation(input);
  if (!Array.isArray(input.values)) refuse(field, 'needs an array of values.');
  const values = input.values.map((value) => toValue(value, field));
  checkCount(field, operation, values);
  if (operation === 'RELATIVE') parsePreset(values[0]);
  if (label !== undefined && typeof label !== 'string') refuse(field, 'needs text as its label.');
  if (granularity !== undefined && !GRANULARITIES.includes(granularity)) {
    const hint = didYouMean(granularity, GRANULARITIES);
    refuse(field, `has the unknown granularity ${quote(granularity)}.${hint}`);
  }
  if (!['any', 'all', 'element'].includes(match))
    refuse(field, `has ${quote(match)} as its match. Give "any", "all" or "element".`);
  if (match === 'all' && operation !== 'IN' && operation !== 'NOT IN')
    refuse(field, `cannot match all by ${operation}. Use IN or NOT IN.`);
  return {
    field,
    operation,
    values,
    ...(match !== 'any' && { match }),
    ...(label !== undefined && { label }),
    ...(granularity !== undefined && { granularity }),
    ...(oneTimeUnit === true && { oneTimeUnit }),
  };
}

function refuse(field: string, problem: string): never {
  throw new ImkitError('INVALID_FILTER', `The filter on ${quote(field)} ${problem}`);
}

function toOperation({ field, operation = 'IN' }: FilterInput): Operation {
  const known = typeof operation === 'string' && OPERATION_ALIASES.get(operation.toUpperCase());
  if (known) return known;
  const hint = didYouMean(operation, OPERATIONS);
  const message = `Unknown operation ${quote(operation)} in the filter on ${quote(field)}.${hint}`;
  throw new ImkitError('UNKNOWN_OPERATION', message);
}

function toValue(value: unknown, field: string): Value {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
  if (typeof value === 'number' && Number.isFinite(value)) return value + 0;
  if (typeof value === 'bigint') return integerValue(value);
  if (value instanceof Date && !Number.isNaN(value.getTime())) return value.toISOString();
  const shown = value instanceof Date ? 'an invalid Date' : quote(value);
  const message = `The filter on ${quote(field)} has ${shown} as a value. Give text, a finite number, a boolean, a Date or null.`;
  throw new ImkitError('INVALID_VALUE', message);
}

function checkCount(field: string, operation: Operation, values: readonly Value[]): void {
  if (operation === 'IN' || operation === 'NOT IN') return;
  if (isRange(operation)) {
    const ends = values.at(-1) === null ? values.slice(0, -1) : values;
    if (ends.length > 0 && ends.length % 2 === 0 && !ends.includes(null)) return;
    refuse(
      field,
      `needs a start and an end for ${operation}, but has ${quote(values)}. For one end, use GE or LE.`,
    );
  }
  if (values.length !== 1)
    refuse(field, `needs one value for ${operation}, but has ${quote(values)}.`);
  if (values[0] === null && operation !== 'EQUAL') {
    refuse(field, `cannot compare with null by ${operation}. Use IN or NOT IN.`);
  }
}
