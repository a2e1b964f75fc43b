import type { FieldType, Value } from '../value/value';
import { Measure, operand } from './measure';
import type { CellFunction } from './node';

/** The values of some measures in one cell. */
export type ValuesOf<Measures> = {
  -readonly [I in keyof Measures]: Measures[I] extends Measure<infer Result> ? Result : never;
};

/** Measures that are waiting for a function of their values. */
export interface Combination<Values extends readonly unknown[]> {
  /** Applies a function in each cell where any of the measures has a value. */
  map<Mapped>(map: (...values: Values) => Mapped, type?: FieldType): Measure<Mapped | null>;
}

/** The same value in every cell. */
export function constant<const Constant extends Value>(value: Constant): Measure<Constant> {
  return new Measure({ kind: 'constant', value });
}

/** One of the source's own measures, by name. */
export function measure<Result = number | null>(name: string): Measure<Result> {
  return new Measure({ kind: 'named', name });
}

/** The cell's value of a field, or its finest one in a hierarchy; null where there is none. */
export function member<Result extends Value = Value>(level: string): Measure<Result | null> {
  return new Measure({ kind: 'member', level });
}

/** Calculates from several measures: `combine(a, b).map((a, b) => ...)`. */
export function combine<const Measures extends readonly Measure[]>(
  ...measures: Measures
): Combination<ValuesOf<Measures>> {
  const of = measures.map((each) => operand(each, 'combine()'));
  return {
    map: (map, type) => new Measure({ kind: 'mapped', of, map: map as CellFunction, type }),
  };
}
