import { groupName, groupsOf, isTime, rowKind, parseTime } from '@imkit/engine';
import type { Query, Result, ResultColumn, Row, Value } from '@imkit/engine';
import { isPick } from '../filter/stored-filter';
import type { Route } from '../route/route-filters';
import { hasBuckets } from './finest-groups';

/** The highlighted members that a limit or a top N has cut from a result, as a query's `keep`. */
export function missingMembers({ client, query }: Route, result: Result): Query['keep'] {
  const { rows, columns, truncated } = result;
  if (client.length === 0 || (!truncated && !rows.some(({ $other }) => $other))) return undefined;
  const entries = groupsOf(query).flatMap((group): [string, Value[]][] => {
    const name = groupName(group);
    const column = columns.find((each) => each.name === name);
    const picked = client.find(({ mapped }) => mapped.field === group.field && isPick(mapped));
    if (!picked || !column || hasBuckets(group) || group.sets) return [];
    const missing = absentFrom(rows, column, picked.mapped.values);
    return missing.length > 0 ? [[name, missing]] : [];
  });
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

/** Returns the values that do not appear in a group's column in any of the rows. */
export function absentFrom(
  rows: readonly Row[],
  { name, type }: ResultColumn,
  values: readonly Value[],
): Value[] {
  const keyOf = (value: Value = null): unknown =>
    value === null ? null : isTime(type) ? parseTime(value)?.time : String(value);
  const members = rows.filter((row) => rowKind(row, name) === 'member');
  const shown = new Set(members.map((row) => keyOf(row[name])));
  return values.filter((value) => !shown.has(keyOf(value)));
}
