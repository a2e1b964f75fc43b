import { fieldsOf, type Where } from '../language/filter/where';
import { groupName } from '../language/group/group';
import { groupsOf, type Query } from '../language/query/query';
import type { Runtime } from '../model/runtime';
import type { Source } from '../model/source';
import type { Task } from '../scan/async/task';
import { aggregateQuery } from './aggregate-query';

/**
 * Builds a filter for each slicing level that the query does not group by, selecting one member.
 */
export function* sliceFilters(query: Query, source: Source, runtime: Runtime): Task<Where[]> {
  const grouped = groupsOf({ ...query, ...query.subquery })
    .filter((group) => !query.at || Object.hasOwn(query.at, groupName(group)))
    .map(({ field }) => field);
  const fixed: Runtime = { ...runtime, scan: (of, scan) => runtime.scan(of, scan, true) };
  const slices: Where[] = [];
  for (const {
    levels: [field],
    slicing,
  } of query.select ? [] : source.hierarchies.values()) {
    if (!slicing || field === undefined || grouped.includes(field)) continue;
    const orderBy = [{ field, desc: slicing === 'last' }];
    const filters = query.filters?.filter((where) =>
      fieldsOf(where).every((name) => name === field),
    );
    const { rows } = yield* aggregateQuery(
      { source: query.source, groupBy: field, filters, orderBy, limit: 1 },
      source,
      fixed,
    );
    slices.push({ field, values: rows.map((row) => row[field] ?? null) });
  }
  return slices;
}
