import type { Filter } from '../language/filter/filter';
import type { Where } from '../language/filter/where';
import { bucketRange } from '../language/group/bucket';
import { groupName, type Group } from '../language/group/group';
import type { MeasureNode } from '../language/measure/node';
import { positionOf } from '../language/query/check-query';
import { groupsOf, type Query } from '../language/query/query';
import type { ResultColumn, Row } from '../language/query/result';
import type { Source } from '../model/source';
import { rowKind } from './headers';

/** The filter that keeps the rows behind a result row in one group; none for a total. */
export function groupFilter(
  row: Row,
  { name, field, bucket, role }: ResultColumn,
): Filter | undefined {
  const kind = rowKind(row, name);
  if (role !== 'group' || field === undefined || kind === 'total') return undefined;
  if (kind === 'other') return { field, operation: 'NOT IN', values: row.$other?.[name] ?? [] };
  const value = row[name] ?? null;
  if (!bucket || value === null || typeof value === 'boolean')
    return { field, operation: 'IN', values: [value] };
  return { field, operation: 'GE,LT', values: bucketRange(value, bucket) };
}

/** The query that lists the rows behind a result row, and behind one of its measures if named. */
export function detailQuery(
  query: Query,
  columns: readonly ResultColumn[],
  row: Row,
  source: Source,
  measure?: string,
): Query {
  const { joins, fields, subquery, after, measures = {} } = query;
  if (measure !== undefined) positionOf(measure, Object.keys(measures), 'list the rows behind');
  const behind = measure === undefined ? [] : layersOf(measures[measure]!.node, source);
  const filters = [
    ...(query.filters ?? []),
    ...columns.flatMap((column) => groupFilter(row, column) ?? []),
    ...groupsOf(query).flatMap((group) => setFilter(row, group)),
    ...behind.flatMap((node) => (node.kind === 'filtered' ? node.filters : [])),
  ];
  const branch = behind.findLast((node) => node.kind === 'onBranch')?.branch ?? query.branch;
  const place = { source: query.source, branch, defaultBranch: query.defaultBranch };
  return { ...place, joins, fields, subquery, after, select: '*', filters };
}

/** The total of a set has no member of the field, so only the set can narrow its rows. */
function setFilter(row: Row, group: Group): Where[] {
  const set = row[groupName(group)];
  const members = typeof set === 'string' ? group.sets?.[set] : undefined;
  return members ? [{ field: group.field, values: members.filter((value) => value !== null) }] : [];
}

/** The filters and branches that a whole measure is under. Those of a ratio's parts are left out. */
function layersOf(node: MeasureNode | undefined, source: Source): MeasureNode[] {
  if (node?.kind === 'named') return layersOf(source.measures.get(node.name)?.node, source);
  const isLayer = node?.kind === 'filtered' || node?.kind === 'onBranch';
  return isLayer ? [node, ...layersOf(node.of, source)] : [];
}
