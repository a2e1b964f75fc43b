import { checkKeys, ImkitError, quote } from '../error';
import { groupName, toGroups, type GroupInput } from '../group/group';
import { Measure, operand } from './measure';
import type { MeasureNode, WindowFunction, WindowNode } from './node';

/** The cells that a window reads. Give either `orderBy` or `siblings`. */
export interface WindowOptions {
  /** The hierarchy, or the group, along which cells are lined up. Each other group splits them. */
  readonly orderBy?: GroupInput | undefined;
  /** Where the window starts again: levels of that hierarchy, or a unit of its time field. */
  readonly partitionBy?: GroupInput | readonly GroupInput[] | undefined;
  /** Lines the cells up from the last to the first. */
  readonly reverse?: boolean | undefined;
  /** The members from and to, both included, with the cell as 0. The default is `[-Infinity, 0]`. */
  readonly rangeBetween?: readonly [from: number, to: number] | undefined;
  /** Reads all the cells that have the same parent in this hierarchy. */
  readonly siblings?: string | undefined;
  /** Leaves the cell itself out. */
  readonly excludeCurrent?: boolean | undefined;
  /** Has filters on the window's own levels restrict what it reads, not only what is shown. */
  readonly filtered?: boolean | undefined;
}

/** Whether a step lands on the very member, or goes on to the nearest one that has a value. */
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

/** A function of a measure's values in other cells, waiting to be told which cells. */
export class Windowed<Result> {
  readonly #of: readonly MeasureNode[];
  readonly #apply: WindowFunction;

  /** @internal */
  constructor(of: readonly Measure[], apply: WindowFunction) {
    this.#of = of.map((measure) => operand(measure, 'A window'));
    this.#apply = apply;
  }

  /** Says which cells are read. */
  over(options: WindowOptions): Measure<Result> {
    return new Measure({
      kind: 'window',
      of: this.#of,
      apply: this.#apply,
      ...windowOf(options),
    });
  }
}

function windowOf(options: WindowOptions): WindowNode {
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
  const [from, to] = rangeBetween;
  const isWhole = (end: number): boolean => Math.floor(end) === end;
  if (!isWhole(from) || !isWhole(to) || from > to) {
    refuse(
      `rangeBetween needs two whole numbers in order, such as [-6, 0], but got ${quote(rangeBetween)}.`,
    );
  }
  const partition = siblings === undefined ? toGroups(partitionBy) : 'parent';
  return { along, partition, reverse, range: [from, to], excludeCurrent, filtered };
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

/** A measure some members earlier in a window. */
export function lag<Result>(
  of: Measure<Result>,
  offset = 1,
  options: NavigationOptions = {},
): Windowed<Result | null> {
  return step(of, -offset, options);
}

/** A measure some members later in a window. */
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
