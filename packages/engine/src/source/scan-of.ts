import type { Join, Scan } from '../scan/scan';
import { canonical, expressionsOf, joinsBehind, type ScanParts } from '../scan/walk';
import type { Source } from './source';

/** A scan of a source, with only the joins that it needs and its conditions in one fixed order. */
export function scanOf(source: Source, parts: ScanParts): Scan {
  const { groups, aggregates, raw, orderBy, limit, offset } = parts;
  // There is no telling which look-ups SQL text reads.
  const hasSql = aggregates.some(({ sql }) => sql !== undefined);
  const isNeeded = (join: Join): boolean =>
    join.type === undefined ? hasSql : !source.onDemand?.has(join);
  return {
    table: source.table,
    joins: source.joins.length > 0 ? joinsBehind(expressionsOf(parts), source.joins, isNeeded) : [],
    where: canonical(parts.where),
    groups,
    aggregates,
    ...(raw && { raw }),
    ...(orderBy && { orderBy }),
    ...(limit !== undefined && { limit }),
    ...(offset ? { offset } : {}),
  };
}
