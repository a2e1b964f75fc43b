import type { Measure } from '@imkit/engine';
import fc from 'fast-check';
import type { Place } from './place';

export type Cell = number | null;

/** A measure, and its value in one cell worked out from the rows with no planning. */
export interface Nesting {
  readonly name: string;
  readonly measure: Measure<Cell>;
  readonly at: (place: Place) => Cell;
}

/** Makes a measure out of another. */
export type Wrapper = (inner: Nesting) => Nesting;

export const REDUCTIONS = ['sum', 'avg', 'min', 'max', 'count'] as const;

/** Reduces the values that are not null. */
export function reduce(reduction: (typeof REDUCTIONS)[number], cells: readonly Cell[]): Cell {
  const values = cells.filter((value) => value !== null);
  if (reduction === 'count') return values.length;
  if (values.length === 0) return null;
  if (reduction === 'min' || reduction === 'max') return Math[reduction](...values);
  return values.reduce((a, b) => a + b) / (reduction === 'avg' ? values.length : 1);
}

/** A kind of measure, for any choice of its options. Its name tells them when a test fails. */
export function kind<Options>(
  name: string,
  choices: { [Key in keyof Options]: readonly Options[Key][] },
  build: (measure: Measure<Cell>, options: Options) => Measure,
  at: (inner: Nesting['at'], place: Place, options: Options) => Cell,
): fc.Arbitrary<Wrapper> {
  const entries = Object.entries<readonly unknown[]>(choices);
  const model = entries.map(([key, values]) => [key, fc.constantFrom(...values)]);
  return (fc.record(Object.fromEntries(model)) as fc.Arbitrary<Options>).map(
    (options) => (inner) => ({
      name: `${inner.name}.${name}(${JSON.stringify(options)})`,
      measure: build(inner.measure, options) as Measure<Cell>,
      at: (place) => at(inner.at, place, options),
    }),
  );
}
