import { ImkitError, quote } from '../language/error';
import type { Bucket } from '../language/group/bucket';
import { groupName, type Group } from '../language/group/group';
import type { ResultColumn } from '../language/query/result';
import { calendarOf, type Calendar } from '../language/time/calendar';
import { isNumeric, isTime, type Value } from '../language/value/value';
import { formatOfField } from '../model/fields/default-format';
import { fieldOf, type Field, type Fields } from '../model/source';
import type { Condition, Expression } from '../scan/expression';
import { isElement } from '../scan/lists';
import { Cells } from './cells';

/**
 * A group that has been validated against its source, with its scan expression and result column.
 */
export interface BoundGroup {
  readonly column: ResultColumn;
  readonly expression: Expression;
  /** Set on the boolean group that is true for the rows in the "Other" of a top N. */
  readonly isOther?: boolean;
  /** On an "Other" group, the top members that it excludes. */
  readonly excludedTop?: TopMembers;
  /** The members of each set. Present on both groups that grouping into sets produces. */
  readonly sets?: ReadonlyMap<Value, readonly Value[]>;
  /** Lists the members that have no rows. Groups that depend on one another share one. */
  readonly fill?: Fill;
}

/** The members of a group with `fill`, combined with those of the groups that depend on it. */
export interface Fill {
  /** Lists the members of some of those groups under some filters. `cells` are those with rows. */
  list(groups: readonly BoundGroup[], filters: readonly FieldCondition[], cells: Cells): Cells;
}

/** A condition, with the fields that it tests. */
export interface FieldCondition {
  readonly fields: readonly string[];
  readonly condition: Condition;
}

/** The members that a top N keeps, for each combination of parent members. */
export interface TopMembers {
  /** The groups of the axis, from the first to the one with the top N. */
  readonly groups: readonly BoundGroup[];
  readonly kept: Cells;
}

/**
 * Validates a group against a source's fields, and builds its scan expression and result column.
 */
export function bindGroup(group: Group, source: Fields, calendar: Calendar): BoundGroup {
  const wanted = group.granularity ? 'datetime' : group.step ? 'number' : 'string';
  const field = fieldOf(source, group.field, wanted);
  const bucket = bucketOf(group, field, calendar);
  const type = bucket?.kind === 'step' ? 'number' : field.type;
  const format = formatOfField(field);
  return {
    expression: bucket ? { kind: 'bucket', type, of: field.expression, bucket } : field.expression,
    column: {
      name: groupName(group),
      label: field.label,
      role: 'group',
      type,
      field: field.name,
      ...(isElement(field.expression) && { list: true }),
      ...(bucket && { bucket }),
      ...(format && { format }),
    },
  };
}

function bucketOf(
  { granularity, step }: Group,
  field: Field,
  calendar: Calendar,
): Bucket | undefined {
  const refuse = (option: string, needed: string): never => {
    const message = `Cannot group ${quote(field.name)} by ${option}: it is of type ${field.type}, not ${needed}.`;
    throw new ImkitError('INVALID_GROUP', message);
  };
  if (granularity) {
    if (!isTime(field.type))
      refuse(granularity, 'a time. Give its values as ISO text, such as "2024-03-01", or as Dates');
    return { kind: 'time', granularity, ...calendarOf(field.type, calendar) };
  }
  if (step === undefined) return undefined;
  if (!isNumeric(field.type)) refuse(`a step of ${step}`, 'a number');
  return { kind: 'step', step };
}
