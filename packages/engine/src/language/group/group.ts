import { checkKeys, didYouMean, ImkitError, quote } from '../error';
import type { ValueInput } from '../filter/filter';
import { GRANULARITIES, type Granularity } from '../time/granularity';

/** A field to group by. A `granularity` or a `step` divides its values into buckets. */
export interface Group {
  readonly field: string;
  /** The unit of a time field's buckets. */
  readonly granularity?: Granularity | undefined;
  /** The width of a numeric field's buckets, which start at its multiples. */
  readonly step?: number | undefined;
  /** The group's name in result rows. The default is the field's. */
  readonly as?: string | undefined;
  /**
   * Also returns the members that have no rows: every bucket in the range that the filters select,
   * or every member that passes the filters on the field. The default is false.
   */
  readonly fill?: boolean | undefined;
  /**
   * Keeps only the top N members, within each combination of the earlier groups on the same axis.
   */
  readonly top?: number | undefined;
  /** The measure that ranks the top members. The default is the query's first. */
  readonly by?: string | undefined;
  /** Whether the greatest values rank first. The default is true. */
  readonly desc?: boolean | undefined;
  /** Adds an "Other" row that aggregates the members outside the top N. The default is false. */
  readonly other?: boolean | undefined;
  /**
   * Named lists of the field's values, which may overlap. The result has a column for the set,
   * named by `as`, and then one for the field. Both are sorted in the order written here.
   */
  readonly sets?: Readonly<Record<string, readonly ValueInput[]>> | undefined;
}

/** A group, or the name of a field to group by. */
export type GroupInput = string | Group;

const GROUP_KEYS = [
  'field',
  'granularity',
  'step',
  'as',
  'top',
  'by',
  'desc',
  'other',
  'sets',
  'fill',
];

/** Normalizes one group or a list of them to `Group` objects, and validates their shape. */
export function toGroups(input: GroupInput | readonly GroupInput[] | undefined): Group[] {
  return ([] as GroupInput[]).concat(input ?? []).map(toGroup);
}

function toGroup(input: GroupInput): Group {
  if (typeof input === 'string') return { field: input };
  const refuse = (problem: string): never => {
    throw new ImkitError('INVALID_GROUP', `The group ${quote(input)} ${problem}`);
  };
  if (typeof (input as Group | null)?.field !== 'string') refuse('needs the name of a field.');
  const { field, granularity, step, top, sets } = input;
  checkKeys(input, GROUP_KEYS, 'INVALID_GROUP', `the group ${quote(field)}`);
  if (granularity !== undefined && step !== undefined) {
    refuse('has both a granularity and a step. Keep one.');
  }
  if (granularity !== undefined && !GRANULARITIES.includes(granularity)) {
    refuse(`has an unknown granularity.${didYouMean(granularity, GRANULARITIES)}`);
  }
  if (step !== undefined && !(Number.isFinite(step) && step > 0)) {
    refuse('needs a step that is a number above zero.');
  }
  if (
    top === undefined
      ? input.by || input.other || input.desc !== undefined
      : !(Number.isInteger(top) && top > 0)
  ) {
    refuse('needs a whole number above zero as top.');
  }
  const isBucketed = granularity !== undefined || step !== undefined;
  if (input.other && isBucketed) refuse('cannot gather buckets into "Other". Leave out other.');
  if (sets && (isBucketed || top !== undefined || input.as === undefined)) {
    refuse('has sets, so it needs a name for them in "as", and no granularity, step or top.');
  }
  if (typeof (input.fill ?? false) !== 'boolean') refuse('needs true or false as fill.');
  if (sets && input.fill) refuse('cannot fill sets. Leave out fill.');
  return input;
}

/** The key under which a group's values appear in result rows. */
export function groupName(group: Group): string {
  return group.as ?? group.field;
}
