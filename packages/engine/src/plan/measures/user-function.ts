import { ImkitError, quote } from '../../language/error';
import type { CellFunction } from '../../language/measure/node';
import { isMissing, readCell } from '../../scan/columns/read-cell';
import type { Cells } from '../cells';
import type { Scope } from '../scope';
import { isoTime } from '../../language/time/parse-time';
import { isTime, type FieldType, type Value } from '../../language/value/value';
import type { Planned } from './planned';

/** Calls a user's function. If it throws, the error says whose it is and where it was called. */
export function callInCell(
  owner: string,
  userFunction: CellFunction,
  values: readonly unknown[],
  place: () => string,
): unknown {
  try {
    const returned = userFunction(...(values as never[]));
    return isMissing(returned) ? null : returned;
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : quote(cause);
    throw new ImkitError('FUNCTION_FAILED', `${owner} failed at ${place()}: ${reason}`, { cause });
  }
}

/** A cell's coordinates, for an error. */
export function describeCell(cells: Cells, cell: number, { groups }: Scope): string {
  const members = groups.map((group) => {
    const member = toPublicValue(cells.key(group).valueAt(cell), group.expression.type);
    return `${group.column.name} = ${group.isRemainder ? 'Other' : quote(member)}`;
  });
  return members.join(', ') || 'the grand total';
}

/** A value as result rows and users' functions have it: a time as text, and a vector as an array. */
export function toPublicValue<Held>(value: Held, type: FieldType | undefined): Held | string {
  if (type === 'vector' && typeof value === 'string') return JSON.parse(value) as Held;
  return type && isTime(type) && typeof value === 'number' ? isoTime(value) : value;
}

/** A measure's values as users' functions have them. */
export function readPublic(planned: Planned, cells: Cells): readonly unknown[] {
  const { type } = planned;
  const values = planned.read(cells);
  return type && (isTime(type) || type === 'vector')
    ? values.map((value) => toPublicValue(value, type))
    : values;
}

/** What a user's function returned, as a value of the type that it was declared to give. */
export function toScanValue(returned: unknown, type: FieldType, owner: string): Value {
  const value = readCell(returned, type);
  if (value !== undefined) return value;
  const message = `${owner} gave ${quote(returned)}, which is not of type ${type}. Correct the function or its type.`;
  throw new ImkitError('FUNCTION_FAILED', message);
}
