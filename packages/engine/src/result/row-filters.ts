import type { Filter } from '../language/filter/filter';
import type { Where } from '../language/filter/where';
import { bucketRange } from '../language/group/bucket';
import { groupName, type Group } from '../language/group/group';
import type { MeasureNode } from '../language/measure/node';
import { indexOfName } from '../language/query/check-query';
import { groupsOf, type Query } from '../language/query/query';
import type { ResultColumn, Row } from '../language/query/result';
import type { Source } from '../model/source';
import { rowKind } from './headers';

/** The filter that selects a result row's source rows in one group. Undefined for a total. */
export function groupFilter(
  row: Row,
  { name, field, bucket, role, list }: ResultColumn,
): Filter | undefined {
  const kind = rowKind(row, name);
  if (role !== 'group' || field === undefined || kind === 'total') return undefined;
  if (kind === 'other') {
    const values = row.$other?.[name] ?? [];
    return { field, operation: 'NOT IN', values, ...(list && { match: 'element' }) };
  }
  const value = row[name] ?? null;
  if (!bucket || value === null || typeof value === 'boolean')
    return { field, operation: 'IN', values: [value] };
  return { field, operation: 'GE,LT', values: bucketRange(value, bucket) };
}

/** Builds the drill-through query for a result row and, optionally, one of its measures. */
export function detailQuery(
  query: Query,
  columns: readonly ResultColumn[],
  row: Row,
  source: Source,
  measure?: string,
): Query {
  const { joins, fields, subquery, after, measures = {} } = query;
  if (measure !== undefined) indexOfName(measure, Object.keys(measures), 'list the rows behind');
  const wrappers = measure === undefined ? [] : wrappersOf(measures[measure]!.node, source);
  const filters = [
    ...(query.filters ?? []),
    ...columns.flatMap((column) => groupFilter(row, column) ?? []),
    ...groupsOf(query).flatMap((group) => setFilter(row, group)),
    ...wrappers.flatMap((node) => (node.kind === 'filtered' ? node.filters : [])),
  ];
  const branch = wrappers.findLast((node) => node.kind === 'onBranch')?.branch ?? query.branch;
  const origin = { source: query.source, branch, defaultBranch: query.defaultBranch };
  return { ...origin, joins, fields, subquery, after, select: '*', filters };
}

/** Filters by the row's set, since a set's total row has no member of the field to filter by. */
function setFilter(row: Row, group: Group): Where[] {
  const set = row[groupName(group)];
  const members = typeof set === 'string' ? group.sets?.[set] : undefined;
  return members ? [{ field: group.field, values: members }] : [];
}

/**
 * The `filter` and `onBranch` nodes that wrap a whole measure. Those inside operands are ignored.
 */
function wrappersOf(node: MeasureNode | undefined, source: Source): MeasureNode[] {
  if (node?.kind === 'named') return wrappersOf(source.measures.get(node.name)?.node, source);
  if (node?.kind === 'orElse') return wrappersOf(node.of, source);
  const isWrapper = node?.kind === 'filtered' || node?.kind === 'onBranch';
  return isWrapper ? [node, ...wrappersOf(node.of, source)] : [];
}
