import type { Scan } from '../scan/scan';
import { distinct, expressionsOf, joinsBehind, keyOf } from '../scan/walk';
import type { Source } from './source';

/** A scan of a source, with only the joins that it needs and its conditions in one fixed order. */
export function scanOf(source: Source, parts: Omit<Scan, 'table' | 'joins'>): Scan {
  const { groups, aggregates, orderBy, limit } = parts;
  return {
    table: source.table,
    joins: source.joins.length > 0 ? joinsBehind(expressionsOf(parts), source.joins) : [],
    where: distinct(parts.where).sort((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1)),
    groups,
    aggregates,
    ...(orderBy && { orderBy }),
    ...(limit !== undefined && { limit }),
  };
}
