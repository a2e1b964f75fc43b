import { checkKeys, ImkitError, quote } from '../error';
import { groupName, toGroups, type GroupInput } from '../group/group';
import { parseDuration } from '../time/duration';
import { addTime } from '../time/granularity';
import { Measure, operand } from './measure';
import type { MeasureNode, WindowFunction, WindowNode } from './node';

/** The cells that a window reads. Give either `orderBy` or `siblings`. */
export interface WindowOptions<End extends number | string = number> {
  /**
   * The hierarchy or group that orders the cells. The query's other groups partition the window.
   */
  readonly orderBy?: GroupInput | undefined;
  /**
   * Where the window restarts: levels of the `orderBy` hierarchy, or a granularity of its field.
   */
  readonly partitionBy?: GroupInput | readonly GroupInput[] | undefined;
  /** Reverses the order. The default is false. */
  readonly reverse?: boolean | undefined;
  /**
   * The inclusive range around the current cell, which is 0. Durations count calendar time, so
   * `['-6 days', 0]` is always a week. Numbers count the members that have rows. The default is
   * `[-Infinity, 0]`, a running total, or every member with `siblings`.
   */
  readonly rangeBetween?: readonly [from: End, to: End] | undefined;
  /** Reads all the cells that have the same parent in this hierarchy. */
  readonly siblings?: string | undefined;
  /** Excludes the current cell from its own window. The default is false. */
  readonly excludeCurrent?: boolean | undefined;
  /**
   * Applies filters on the window's levels to the cells that it reads. By default they only
   * restrict which cells are shown.
   */
  readonly filtered?: boolean | undefined;
}

/**
 * The options of `lag`, `lead`, `first` and `last`. With `nonNull`, a target that has no value is
 * skipped in favour of the nearest member that has one.
 */
export interface NavigationOptions {
  readonly nonNull?: boolean | undefined;
}

const WINDOW_KEYS = [
  'orderBy',
  'partitionBy',
  'reverse',
  'rangeBetween',
  'siblings',
  'excludeCurrent',
  'filtered',
];

function refuse(problem: string): never {
  throw new ImkitError('INVALID_MEASURE', problem);
}

/** A window function that has no window yet. Call `over` on it to get a measure. */
export class Windowed<Result> {
  readonly #of: readonly MeasureNode[];
  readonly #apply: WindowFunction;

  /** @internal */
  constructor(of: readonly Measure[], apply: WindowFunction) {
    this.#of = of.map((measure) => operand(measure, 'A window'));
    this.#apply = apply;
  }

  /** Defines the window, and returns the measure: `sum(sales).over({ orderBy: 'month' })`. */
  over(options: WindowOptions<number | string>): Measure<Result> {
    return new Measure({
      kind: 'window',
      of: this.#of,
      apply: this.#apply,
      ...windowOf(options),
    });
  }
}

function windowOf(options: WindowOptions<number | string>): WindowNode {
  checkKeys(options, WINDOW_KEYS, 'INVALID_MEASURE', 'over()');
  const {
    orderBy,
    siblings,
    partitionBy,
    reverse = false,
    excludeCurrent = false,
    filtered = false,
  } = options;
  const along = siblings ?? toGroups(orderBy).map(groupName)[0];
  if (along === undefined || (siblings !== undefined && orderBy !== undefined)) {
    refuse('over() needs either orderBy or siblings.');
  }
  const { rangeBetween = [-Infinity, siblings === undefined ? 0 : Infinity] } = options;
  const partition = siblings === undefined ? toGroups(partitionBy) : 'parent';
  return { along, partition, reverse, range: rangeOf(rangeBetween), excludeCurrent, filtered };
}

function rangeOf(
  range: NonNullable<WindowOptions<number | string>['rangeBetween']>,
): WindowNode['range'] {
  const [from, to] = [range[0], range[1]].map((end) =>
    typeof end === 'string' ? parseDuration(end) : end,
  );
  if (range.every((end) => typeof end !== 'string')) {
    const isWhole = (end: unknown): end is number =>
      typeof end === 'number' && Math.floor(end) === end;
    if (isWhole(from) && isWhole(to) && from <= to) return [from, to];
    refuse(
      `rangeBetween needs two whole numbers in order, such as [-6, 0], but got ${quote(range)}.`,
    );
  }
  // An end such as -3 counts members, which cannot be mixed with calendar time.
  const lengthOf = (end: typeof from): number => {
    if (typeof end === 'object') return addTime(0, end.count, end.unit, 'UTC');
    return end === 0 || end === Infinity || end === -Infinity ? end : NaN;
  };
  if (lengthOf(from) <= lengthOf(to)) return [from!, to!];
  refuse(
    `rangeBetween needs two durations in order, such as ["-6 days", 0], but got ${quote(range)}. Beside a duration, the only numbers are 0 and Infinity.`,
  );
}

function step<Result>(
  of: Measure<Result>,
  offset: number,
  { nonNull = false }: NavigationOptions,
): Windowed<Result | null> {
  if (!Number.isInteger(offset))
    refuse(`lag() and lead() need a whole number, but got ${quote(offset)}.`);
  return new Windowed([of], { go: offset, nonNull });
}

/** The value of a measure `offset` members earlier in a window. The default offset is 1. */
export function lag<Result>(
  of: Measure<Result>,
  offset = 1,
  options: NavigationOptions = {},
): Windowed<Result | null> {
  return step(of, -offset, options);
}

/** The value of a measure `offset` members later in a window. The default offset is 1. */
export function lead<Result>(
  of: Measure<Result>,
  offset = 1,
  options: NavigationOptions = {},
): Windowed<Result | null> {
  return step(of, offset, options);
}

/** A measure at the first member of a window. */
export function first<Result>(
  of: Measure<Result>,
  { nonNull = false }: NavigationOptions = {},
): Windowed<Result | null> {
  return new Windowed([of], { go: 'first', nonNull });
}

/** A measure at the last member of a window. */
export function last<Result>(
  of: Measure<Result>,
  { nonNull = false }: NavigationOptions = {},
): Windowed<Result | null> {
  return new Windowed([of], { go: 'last', nonNull });
}
