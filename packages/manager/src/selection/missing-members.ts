import { groupName, groupsOf, isTime, kindOf, parseTime } from '@imkit/engine';
import type { Query, Result, Value } from '@imkit/engine';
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
    const picked = client.find(({ local }) => local.field === group.field && isPick(local));
    if (!picked || !column || hasBuckets(group) || group.sets) return [];
    const keyOf = (value: Value = null): unknown =>
      value === null ? null : isTime(column.type) ? parseTime(value)?.time : String(value);
    const members = rows.filter((row) => kindOf(row, name) === 'member');
    const shown = new Set(members.map((row) => keyOf(row[name])));
    const missing = picked.local.values.filter((value) => !shown.has(keyOf(value)));
    return missing.length > 0 ? [[name, missing]] : [];
  });
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}
