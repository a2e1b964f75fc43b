import { ImkitError, quote } from '../error';
import type { Aggregation } from '../scan/scan';
import type { Value } from '../value/value';
import { Measure } from './measure';

function aggregate<Result extends Value>(aggregation: Aggregation, field: string): Measure<Result> {
  if (typeof field === 'string') return new Measure({ kind: 'aggregate', aggregation, field });
  const message = `${aggregation}() needs the name of a field, but got ${quote(field)}.`;
  throw new ImkitError('INVALID_MEASURE', message);
}

/** The number of rows or, given a field, of rows where it is not null. */
export function count(field?: string): Measure<number> {
  if (field !== undefined) return aggregate('count', field);
  return new Measure({ kind: 'aggregate', aggregation: 'count' });
}

/** The number of different values of a field, null aside. */
export function countDistinct(field: string): Measure<number> {
  return aggregate('countDistinct', field);
}

/** The sum of a numeric field; null if it has no value. */
export function sum(field: string): Measure<number | null> {
  return aggregate('sum', field);
}

/** The mean of a numeric field's values. */
export function avg(field: string): Measure<number | null> {
  return aggregate('avg', field);
}

/** The exact middle of a numeric field's values, or the mean of the two in the middle. */
export function median(field: string): Measure<number | null> {
  return aggregate('median', field);
}

/** The least value of a field of any type. */
export function min(field: string): Measure {
  return aggregate('min', field);
}

/** The greatest value of a field of any type. */
export function max(field: string): Measure {
  return aggregate('max', field);
}
