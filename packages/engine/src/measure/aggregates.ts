import { ImkitError, quote } from '../error';
import { nodeOf, type FieldInput } from '../expression/field-expression';
import type { Aggregation } from '../scan/scan';
import type { Value } from '../value/value';
import { Measure } from './measure';

/** Whether rows are a sample, which is the default, or the whole population. */
export interface SpreadOptions {
  readonly population?: boolean | undefined;
}

function aggregate<Result>(aggregation: Aggregation, field: FieldInput): Measure<Result> {
  return new Measure({ kind: 'aggregate', aggregation, of: nodeOf(field, `${aggregation}()`) });
}

/** The number of rows or, given a field, of rows where it is not null. */
export function count(field?: FieldInput): Measure<number> {
  if (field !== undefined) return aggregate('count', field);
  return new Measure({ kind: 'aggregate', aggregation: 'count' });
}

/** The number of different values of a field, null aside. */
export function countDistinct(field: FieldInput): Measure<number> {
  return aggregate('countDistinct', field);
}

/** The sum of a numeric field; null if it has no value. */
export function sum(field: FieldInput): Measure<number | null> {
  return aggregate('sum', field);
}

/** The mean of a numeric field's values. */
export function avg(field: FieldInput): Measure<number | null> {
  return aggregate('avg', field);
}

/** The least value of a field of any type. */
export function min(field: FieldInput): Measure<Value> {
  return aggregate('min', field);
}

/** The greatest value of a field of any type. */
export function max(field: FieldInput): Measure<Value> {
  return aggregate('max', field);
}

/** The exact middle of a numeric field's values, or the mean of the two in the middle. */
export function median(field: FieldInput): Measure<number | null> {
  return aggregate('median', field);
}

/** The exact value a fraction of the way through a numeric field's values, interpolated. */
export function percentile(field: FieldInput, fraction: number): Measure<number | null> {
  if (typeof fraction !== 'number' || !(fraction >= 0 && fraction <= 1)) {
    const message = `percentile() needs a fraction from 0 to 1, such as 0.95, but got ${quote(fraction)}.`;
    throw new ImkitError('INVALID_MEASURE', message);
  }
  const of = nodeOf(field, 'percentile()');
  return new Measure({ kind: 'aggregate', aggregation: 'percentile', of, fraction });
}

/** The variance of a numeric field. That of a sample of one is null. */
export function variance(
  field: FieldInput,
  { population }: SpreadOptions = {},
): Measure<number | null> {
  return aggregate(population ? 'variancePopulation' : 'variance', field);
}

/** The standard deviation of a numeric field. That of a sample of one is null. */
export function stddev(
  field: FieldInput,
  { population }: SpreadOptions = {},
): Measure<number | null> {
  return aggregate(population ? 'stddevPopulation' : 'stddev', field);
}

/**
 * A numeric aggregate in the database's own SQL, such as `sum(price * quantity)`. The text runs as
 * it is, so never build it from users' input. It is never sent over HTTP.
 */
export function sql(aggregateSql: string): Measure<number | null> {
  return new Measure({ kind: 'sql', sql: aggregateSql });
}
