import { checkKeys, ImkitError } from '../error';
import { nodeOf, type FieldInput } from '../field-expression';
import type { FieldType, Value } from '../value/value';
import { checkAggregator, type Aggregator } from './aggregator';
import type { ValuesOf } from './basics';
import { Measure, operand } from './measure';
import { Windowed } from './window';

/** One cell, as a kind of measure of your own sees it. */
export interface CustomCell<Inputs> {
  /** The cell's member of each of its groups, by name. A total has none for that group. */
  readonly members: Readonly<Record<string, Value>>;
  readonly values: ValuesOf<Inputs>;
}

/** A kind of measure of your own. */
export interface CustomMeasureOptions<Inputs, Result> {
  /** The measures that it is computed from. They can be totals, shifts or any other kind. */
  readonly inputs: Inputs;
  /** Gives a value for each cell. It gets all cells of one grouping at once, in no set order. */
  readonly evaluate: (cells: readonly CustomCell<Inputs>[]) => readonly Result[];
  /** The type of the values. It is taken from them unless it is given. */
  readonly type?: FieldType | undefined;
}

/** Makes a measure that sees all the cells of a grouping at once, as a rank must. */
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

/** What an aggregator gets of some measures. A lone one is never null, as nulls are passed over. */
type Contributed<Measures extends Measure[]> = Measures extends [Measure<infer Only>]
  ? [NonNullable<Only>]
  : ValuesOf<Measures>;

/** Runs an aggregator of your own over the rows' values of some fields. */
export function aggregate<Buffer, Values extends readonly unknown[] = number[], Result = Buffer>(
  aggregator: Aggregator<Buffer, Values, Result>,
  ...fields: readonly [FieldInput, ...FieldInput[]]
): Measure<Result | null>;
/** Runs an aggregator of your own over the values of some measures in a window. */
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
  return new Measure({ kind: 'folded', of, aggregator });
}
