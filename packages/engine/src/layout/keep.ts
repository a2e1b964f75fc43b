import { quote } from '../error';
import type { Column } from '../memory/column';
import { allRows, selectRows } from '../memory/select-rows';
import { bindFilter } from '../plan/bind-filter';
import type { BoundGroup } from '../plan/bind-group';
import { positionOf, refuseQuery } from '../query/check-query';
import type { Query } from '../query/query';
import type { Condition } from '../scan/expression';
import { tableFields } from '../source/source';
import type { Calendar, Clock } from '../time/calendar';

/** For each group, the condition on its members that the query's `keep` sets, if any. */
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
    const level = positionOf(field, names, 'keep members of');
    const members = tableFields(query.source, { columns: [columns[level]!] });
    conditions[level] = bindFilter({ field, values }, members, calendar);
  }
  return conditions;
}

/** The positions in a column of members at which one is to be kept. */
export function keptIn(members: Column, keep: Condition | undefined): Set<number> {
  return new Set(keep ? selectRows(allRows(members.length), [keep], () => members) : []);
}
