import { checkKeys, ImkitError } from '../error';
import { nodeOf, type FieldInput } from '../field-expression';
import type { FieldType, Value } from '../value/value';
import { checkAggregator, type Aggregator } from './aggregator';
import type { ValuesOf } from './basics';
import { Measure, operand } from './measure';
import { Windowed } from './window';

/** One cell, as passed to the `evaluate` function of a custom measure. */
export interface CustomCell<Inputs> {
  /** The cell's member of each group, by group name. Groups that it is a total over are absent. */
  readonly members: Readonly<Record<string, Value>>;
  readonly values: ValuesOf<Inputs>;
}

/** The options of `customMeasure`. */
export interface CustomMeasureOptions<Inputs, Result> {
  /** The input measures by name. They can be of any kind, including totals and shifts. */
  readonly inputs: Inputs;
  /**
   * Returns one value per cell. It receives all cells of one grouping at once, in no fixed order.
   */
  readonly evaluate: (cells: readonly CustomCell<Inputs>[]) => readonly Result[];
  /** The type of the values. By default it is inferred from them. */
  readonly type?: FieldType | undefined;
}

/**
 * Creates a measure whose function receives all the cells of a grouping at once, such as a rank.
 */
export function customMeasure<const Inputs extends Readonly<Record<string, Measure>>, Result>(
  options: CustomMeasureOptions<Inputs, Result>,
): Measure<Result | null> {
  checkKeys(options, ['inputs', 'evaluate', 'type'], 'INVALID_MEASURE', 'customMeasure()');
  const inputs = Object.entries(options.inputs).map(
    ([name, input]) => [name, operand(input, 'customMeasure()')] as const,
  );
  return new Measure({
    kind: 'custom',
    inputs,
    evaluate: options.evaluate,
    type: options.type,
  });
}

/**
 * The values passed to an aggregator. A single input is never null, since all-null rows are
 * skipped.
 */
type Contributed<Measures extends Measure[]> = Measures extends [Measure<infer Only>]
  ? [NonNullable<Only>]
  : ValuesOf<Measures>;

/** Aggregates the raw values of some fields with a custom aggregator. */
export function aggregate<Buffer, Values extends readonly unknown[] = number[], Result = Buffer>(
  aggregator: Aggregator<Buffer, Values, Result>,
  ...fields: readonly [FieldInput, ...FieldInput[]]
): Measure<Result | null>;
/** Aggregates the values of some measures over a window with a custom aggregator. */
export function aggregate<Buffer, Measures extends [Measure, ...Measure[]], Result = Buffer>(
  aggregator: Aggregator<Buffer, Contributed<Measures>, Result>,
  ...measures: Measures
): Windowed<Result | null>;
export function aggregate<Buffer, Values extends readonly unknown[], Result>(
  given: Aggregator<Buffer, Values, Result>,
  ...inputs: readonly (FieldInput | Measure)[]
): Measure | Windowed<unknown> {
  const aggregator = checkAggregator(given);
  if (inputs.length === 0)
    throw new ImkitError('INVALID_MEASURE', 'aggregate() needs at least one field.');
  if (inputs.every((input) => input instanceof Measure))
    return new Windowed(inputs, { reduce: aggregator });
  const of = inputs.map((input) => nodeOf(input as FieldInput, 'aggregate()'));
  return new Measure({ kind: 'customAggregate', of, aggregator });
}
