import { ImkitError, quote } from '../error';
import { nodeOf, type FieldInput } from '../field-expression';
import type { Value } from '../value/value';
import type { Aggregation } from './aggregation';
import { Measure } from './measure';
import { Windowed } from './window';

type Summable = number | readonly number[];

/**
 * The options of `variance` and `stddev`. They use the sample formula unless `population` is true.
 */
export interface SpreadOptions {
  readonly population?: boolean | undefined;
}

function aggregate<Result>(aggregation: Aggregation, field: FieldInput): Measure<Result> {
  return new Measure({ kind: 'aggregate', aggregation, of: nodeOf(field, `${aggregation}()`) });
}

/** The aggregate of a field's rows or, given a measure, of its values in a window. */
function aggregateOrWindow(
  aggregation: 'sum' | 'avg' | 'min' | 'max' | 'count' | 'countDistinct',
  of: FieldInput | Measure,
): Measure | Windowed<unknown> {
  return of instanceof Measure
    ? new Windowed([of], { reduce: aggregation })
    : aggregate(aggregation, of);
}

/** The number of rows or, given a field, of rows where it is not null. */
export function count(field?: FieldInput): Measure<number>;
/** The number of cells in a window where a measure has a value. */
export function count(measure: Measure): Windowed<number | null>;
export function count(of?: FieldInput | Measure): Measure | Windowed<unknown> {
  return of === undefined
    ? new Measure({ kind: 'aggregate', aggregation: 'count' })
    : aggregateOrWindow('count', of);
}

/** The number of distinct non-null values of a field. */
export function countDistinct(field: FieldInput): Measure<number>;
/** The number of distinct values of a measure in a window. */
export function countDistinct(measure: Measure): Windowed<number | null>;
export function countDistinct(of: FieldInput | Measure): Measure | Windowed<unknown> {
  return aggregateOrWindow('countDistinct', of);
}

/** The sum of a field of numbers, or of vectors with `sum<number[]>`; null if it has no value. */
export function sum<Sum extends Summable = number>(field: FieldInput): Measure<NoInfer<Sum> | null>;
/** The sum of a measure over a window. It is 0 where a numeric window has no value. */
export function sum<Sum>(measure: Measure<Sum>): Windowed<Sum | null>;
export function sum(of: FieldInput | Measure): Measure | Windowed<unknown> {
  return aggregateOrWindow('sum', of);
}

/** The mean of a field of numbers, or of vectors with `avg<number[]>`. */
export function avg<Mean extends Summable = number>(
  field: FieldInput,
): Measure<NoInfer<Mean> | null>;
/** The mean of a measure over the cells of a window where it has a value. */
export function avg<Mean>(measure: Measure<Mean>): Windowed<Mean | null>;
export function avg(of: FieldInput | Measure): Measure | Windowed<unknown> {
  return aggregateOrWindow('avg', of);
}

/** The least value of a field of any type. */
export function min(field: FieldInput): Measure<Value>;
/** The least value of a measure in a window. */
export function min<Least>(measure: Measure<Least>): Windowed<Least | null>;
export function min(of: FieldInput | Measure): Measure | Windowed<unknown> {
  return aggregateOrWindow('min', of);
}

/** The greatest value of a field of any type. */
export function max(field: FieldInput): Measure<Value>;
/** The greatest value of a measure in a window. */
export function max<Greatest>(measure: Measure<Greatest>): Windowed<Greatest | null>;
export function max(of: FieldInput | Measure): Measure | Windowed<unknown> {
  return aggregateOrWindow('max', of);
}

/** The sum of the product of fields, skipping rows where any is null. The last may be a vector. */
export function sumProduct<Sum extends Summable = number>(
  ...fields: readonly [FieldInput, FieldInput, ...FieldInput[]]
): Measure<NoInfer<Sum> | null> {
  if (fields.length < 2) {
    throw new ImkitError(
      'INVALID_MEASURE',
      'sumProduct() needs at least two fields. For one, use sum().',
    );
  }
  return new Measure({
    kind: 'sumProduct',
    of: fields.map((field) => nodeOf(field, 'sumProduct()')),
  });
}

/** The exact median of a numeric field. For an even count, it is the mean of the middle two. */
export function median(field: FieldInput): Measure<number | null>;
/** The median of a measure's values in a window. */
export function median(measure: Measure): Windowed<number | null>;
export function median(of: FieldInput | Measure): Measure | Windowed<unknown> {
  return of instanceof Measure ? new Windowed([of], { reduce: 'median' }) : aggregate('median', of);
}

/**
 * An exact, interpolated percentile of a numeric field. `fraction` is from 0 to 1, such as 0.95.
 */
export function percentile(field: FieldInput, fraction: number): Measure<number | null> {
  if (typeof fraction !== 'number' || !(fraction >= 0 && fraction <= 1)) {
    const message = `percentile() needs a fraction from 0 to 1, such as 0.95, but got ${quote(fraction)}.`;
    throw new ImkitError('INVALID_MEASURE', message);
  }
  const of = nodeOf(field, 'percentile()');
  return new Measure({ kind: 'aggregate', aggregation: 'percentile', of, fraction });
}

function spread(
  kind: 'variance' | 'stddev',
  of: FieldInput | Measure,
  { population = false }: SpreadOptions = {},
): Measure | Windowed<unknown> {
  const reduce = population ? (`${kind}Population` as const) : kind;
  return of instanceof Measure ? new Windowed([of], { reduce }) : aggregate(reduce, of);
}

/** The variance of a numeric field. The sample variance of a single value is null. */
export function variance(field: FieldInput, options?: SpreadOptions): Measure<number | null>;
/** The variance of a measure's values in a window. */
export function variance(measure: Measure, options?: SpreadOptions): Windowed<number | null>;
export function variance(
  of: FieldInput | Measure,
  options?: SpreadOptions,
): Measure | Windowed<unknown> {
  return spread('variance', of, options);
}

/** The standard deviation of a numeric field. For a sample of a single value it is null. */
export function stddev(field: FieldInput, options?: SpreadOptions): Measure<number | null>;
/** The standard deviation of a measure's values in a window. */
export function stddev(measure: Measure, options?: SpreadOptions): Windowed<number | null>;
export function stddev(
  of: FieldInput | Measure,
  options?: SpreadOptions,
): Measure | Windowed<unknown> {
  return spread('stddev', of, options);
}

/**
 * A numeric aggregate in the database's own SQL, such as `sum(price * quantity)`. The text runs as
 * it is, so never build it from users' input. It is never sent over HTTP.
 */
export function sql(aggregateSql: string): Measure<number | null> {
  return new Measure({ kind: 'sql', sql: aggregateSql });
}
