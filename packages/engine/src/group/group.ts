import { checkKeys, didYouMean, ImkitError, quote } from '../error';
import { GRANULARITIES, type Granularity } from '../time/granularity';

/** A field to group by, cut into buckets if it has a `granularity` or a `step`. */
export interface Group {
  readonly field: string;
  /** The unit of a time field's buckets. */
  readonly granularity?: Granularity | undefined;
  /** The width of a numeric field's buckets, which start at its multiples. */
  readonly step?: number | undefined;
  /** The group's name in result rows. The default is the field's. */
  readonly as?: string | undefined;
}

/** A group, or the name of a field to group by. */
export type GroupInput = string | Group;

/** Expands one group or a list of them, in any shorthand, and checks their shape. */
export function toGroups(input: GroupInput | readonly GroupInput[] | undefined): Group[] {
  return [input ?? []].flat().map(toGroup);
}

function toGroup(input: GroupInput): Group {
  if (typeof input === 'string') return { field: input };
  const refuse = (problem: string): never => {
    throw new ImkitError('INVALID_GROUP', `The group ${quote(input)} ${problem}`);
  };
  if (typeof (input as Group | null)?.field !== 'string') refuse('needs the name of a field.');
  const { field, granularity, step } = input;
  checkKeys(
    input,
    ['field', 'granularity', 'step', 'as'],
    'INVALID_GROUP',
    `the group ${quote(field)}`,
  );
  if (granularity !== undefined && step !== undefined) {
    refuse('has both a granularity and a step. Keep one.');
  }
  if (granularity !== undefined && !GRANULARITIES.includes(granularity)) {
    refuse(`has an unknown granularity.${didYouMean(granularity, GRANULARITIES)}`);
  }
  if (step !== undefined && !(Number.isFinite(step) && step > 0)) {
    refuse('needs a step that is a number above zero.');
  }
  return input;
}

/** The key under which a group's values appear in result rows. */
export function groupName(group: Group): string {
  return group.as ?? group.field;
}
