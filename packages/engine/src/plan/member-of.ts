import type { ValueInput } from '../language/filter/filter';
import { toFilter } from '../language/filter/to-filter';
import { bucketBounds } from '../language/group/bucket';
import type { Calendar } from '../language/time/calendar';
import type { Value } from '../language/value/value';
import { spanOf } from '../model/fields/value-span';
import type { BoundGroup } from './bind-group';

/** Converts a user's value to a member of a group: the value itself, or the start of its bucket. */
export function memberOf(input: ValueInput, { column }: BoundGroup, calendar: Calendar): Value {
  const [value = null] = toFilter({ field: column.name, values: [input] }).values;
  if (value === null) return null;
  const { start, end } = spanOf(column, value, calendar);
  if (column.bucket) return bucketBounds(Number(start), column.bucket)[0];
  // A fraction is not a member of an integer field, and must not be rounded up to one.
  return start === end ? Number(value) : start;
}
