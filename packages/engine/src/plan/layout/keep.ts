import { quote } from '../../language/error';
import { indexOfName, refuseQuery } from '../../language/query/check-query';
import type { Query } from '../../language/query/query';
import type { Calendar, Clock } from '../../language/time/calendar';
import { tableFields } from '../../model/source';
import type { Column } from '../../scan/columns/column';
import { allRows, selectRows } from '../../scan/columns/select-rows';
import type { Condition } from '../../scan/expression';
import { bindFilter } from '../bind-filter';
import type { BoundGroup } from '../bind-group';

/** For each group, the query's `keep` members as a condition, or undefined if it has none. */
export function bindKeep(
  query: Query,
  groups: readonly BoundGroup[],
  calendar: Calendar & Clock,
): (Condition | undefined)[] {
  const columns = groups.map(({ column }) => column);
  const names = columns.map(({ name }) => name);
  const conditions: (Condition | undefined)[] = [];
  for (const [field, values] of Object.entries(query.keep ?? {})) {
    if (!Array.isArray(values))
      refuseQuery(query, `needs an array of members to keep of ${quote(field)}.`);
    const level = indexOfName(field, names, 'keep members of');
    const members = tableFields(query.source, { columns: [columns[level]!] });
    conditions[level] = bindFilter({ field, values }, members, calendar);
  }
  return conditions;
}

/** The positions in a column of members that satisfy a `keep` condition. */
export function keptPositions(members: Column, keep: Condition | undefined): Set<number> {
  return new Set(keep ? selectRows(allRows(members.length), [keep], () => members) : []);
}
