import type { Measure } from '@imkit/engine';
import fc from 'fast-check';
import type { Cell } from './cell';

export type CellValue = number | null;

/** A measure, with a naive evaluator that computes its value in one cell directly from the rows. */
export interface MeasureCase {
  readonly name: string;
  readonly measure: Measure<CellValue>;
  readonly evaluate: (cell: Cell) => CellValue;
}

/** Wraps a measure in another. */
export type Wrapper = (inner: MeasureCase) => MeasureCase;

export const REDUCTIONS = ['sum', 'avg', 'min', 'max', 'count'] as const;

/** Reduces the values that are not null. */
export function reduce(
  reduction: (typeof REDUCTIONS)[number],
  cellValues: readonly CellValue[],
): CellValue {
  const values = cellValues.filter((value) => value !== null);
  if (reduction === 'count') return values.length;
  if (values.length === 0) return null;
  if (reduction === 'min' || reduction === 'max') return Math[reduction](...values);
  return values.reduce((a, b) => a + b) / (reduction === 'avg' ? values.length : 1);
}

/**
 * Generates wrappers of one kind, with options drawn from `choices`. The options go into the
 * measure's name, so that a failing test shows them.
 */
export function kind<Options>(
  name: string,
  choices: { [Key in keyof Options]: readonly Options[Key][] },
  build: (measure: Measure<CellValue>, options: Options) => Measure,
  evaluate: (
    inner: MeasureCase['evaluate'],
    cell: Cell,
    options: Options,
    innerName: string,
  ) => CellValue,
): fc.Arbitrary<Wrapper> {
  const entries = Object.entries<readonly unknown[]>(choices);
  const model = entries.map(([key, values]) => [key, fc.constantFrom(...values)]);
  return (fc.record(Object.fromEntries(model)) as fc.Arbitrary<Options>).map(
    (options) => (inner) => ({
      name: `${inner.name}.${name}(${JSON.stringify(options)})`,
      measure: build(inner.measure, options) as Measure<CellValue>,
      evaluate: (cell) => evaluate(inner.evaluate, cell, options, inner.name),
    }),
  );
}
