import type { ValueInput } from '../filter/filter';
import { toGroups, type GroupInput } from '../group/group';
import type { FieldType, Value } from '../value/value';
import { Measure, operand, CombinationPer } from './measure';
import type { MeasureNode } from './node';

/** The values of some measures in one cell. */
export type ValuesOf<Measures> = {
  -readonly [I in keyof Measures]: Measures[I] extends Measure<infer Result> ? Result : never;
};

/** The result of `combine()`. Call `map` or `per` on it to get a measure. */
export interface Combination<Values extends readonly unknown[]> {
  /** Applies a function in each cell where any of the measures has a value. */
  map<Mapped>(map: (...values: Values) => Mapped, type?: FieldType): Measure<Mapped | null>;
  /**
   * Evaluates the measures for each member of some levels, to aggregate with a custom aggregator.
   */
  per(levels: GroupInput | readonly GroupInput[]): CombinationPer<Values>;
}

/** The same value in every cell. */
export function constant<const Constant extends Value>(value: Constant): Measure<Constant> {
  return new Measure({ kind: 'constant', value });
}

/** Refers to one of the source's named `measures`. */
export function measure<Result = number | null>(name: string): Measure<Result> {
  return new Measure({ kind: 'named', name });
}

/** The cell's member of a field, or its finest member in a hierarchy. Null in a total over it. */
export function member<Result extends Value = Value>(level: string): Measure<Result | null> {
  return new Measure({ kind: 'member', level });
}

/** Calculates from several measures: `combine(a, b).map((a, b) => ...)`. */
export function combine<const Measures extends readonly Measure[]>(
  ...measures: Measures
): Combination<ValuesOf<Measures>> {
  const of = measures.map((each) => operand(each, 'combine()'));
  return {
    map: (map, type) => new Measure({ kind: 'mapped', of, map, type }),
    per: (levels) => new CombinationPer(of, levels),
  };
}

/**
 * Reads a value of any type from the query's `context`. Without a fallback, the value is required.
 */
export function contextValue<Result>(name: string, fallback?: Result): Measure<Result> {
  return new Measure({ kind: 'context', name, fallback });
}

/**
 * The time at which the engine last loaded the source: at its first query, or after a data change.
 */
export function lastUpdate(): Measure<string> {
  return new Measure({ kind: 'lastUpdate' });
}

/** The fallbacks of `switchOn`. */
export interface SwitchOptions<Result> {
  /** The measure for a member that has no case. The default is null. */
  readonly otherwise?: Measure<Result> | undefined;
  /** The measure for cells that are not grouped by the level. The default is `otherwise`. */
  readonly above?: Measure<Result> | undefined;
}

/** Selects a measure by the cell's member of a level. Pass a Map to give a case for null. */
export function switchOn<Result>(
  level: string,
  cases: Readonly<Record<string, Measure<Result>>> | ReadonlyMap<ValueInput, Measure<Result>>,
  { otherwise, above = otherwise }: SwitchOptions<Result> = {},
): Measure<Result | null> {
  const nodeFor = (given: Measure = constant(null)): MeasureNode => operand(given, 'switchOn()');
  const entries: Iterable<[ValueInput, Measure]> =
    cases instanceof Map ? cases : Object.entries(cases);
  return new Measure({
    kind: 'switch',
    level,
    cases: Array.from(entries, ([key, then]) => [key, nodeFor(then)] as const),
    otherwise: nodeFor(otherwise),
    above: nodeFor(above),
  });
}

/** The first member of a level, or bucket of a field, at which a measure is greatest. */
export function argmax(level: GroupInput, of: Measure): Measure<Value> {
  return new Measure({
    kind: 'argExtreme',
    levels: toGroups([level]),
    of: operand(of, 'argmax()'),
    desc: true,
  });
}

/** The first member of a level, or bucket of a field, at which a measure is least. */
export function argmin(level: GroupInput, of: Measure): Measure<Value> {
  return new Measure({
    kind: 'argExtreme',
    levels: toGroups([level]),
    of: operand(of, 'argmin()'),
    desc: false,
  });
}

/**
 * Reads a store's field, named `store.column`. Null unless the cell's groups determine the store's
 * key.
 */
export function lookup<Result = number>(field: string): Measure<Result | null> {
  return new Measure({ kind: 'lookup', field });
}

/** Reads a column of the store row whose key, in each cell, is the values of the `key` measures. */
export function storeLookup<Result = number>(
  store: string,
  key: Readonly<Record<string, Measure>>,
  column: string,
): Measure<Result | null> {
  const keys = Object.entries(key).map(
    ([name, of]) => [name, operand(of, 'storeLookup()')] as const,
  );
  return new Measure({ kind: 'storeLookup', store, keys, column });
}
