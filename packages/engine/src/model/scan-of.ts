import type { Join, Scan } from '../scan/scan';
import { canonical, distinct, expressionsOf, joinsBehind, type ScanParts } from '../scan/walk';
import { onBranchOf } from './branch';
import { scanWithStores } from './joins/store-scan';
import type { Source, Store } from './source';

/** A scan of a source's rows, or of those of one of its stores, with only the joins that it needs. */
export function scanOf(source: Source, parts: ScanParts, home?: Store): Scan {
  const factScan = (own: ScanParts, bridges: readonly Join[]): Scan => {
    // There is no telling which look-ups SQL text reads.
    const hasSql = own.aggregates.some(({ sql }) => sql !== undefined);
    const isNeeded = (join: Join): boolean =>
      join.type === undefined ? hasSql : !source.onDemand?.has(join);
    return assemble(source.table, [...source.joins, ...bridges], isNeeded, own);
  };
  return onBranchOf(
    source,
    source.stores.size === 0 ? factScan(parts, []) : scanWithStores(source, parts, home, factScan),
  );
}

/** A scan of the same rows with other parts, and with any look-ups that those need. */
export function widen(source: Source, scan: Scan, changes: Partial<ScanParts>): Scan {
  const isNeeded = ({ as }: Join): boolean => scan.joins.some((join) => join.as === as);
  const joins = distinct([...source.joins, ...scan.joins]);
  return onBranchOf(source, assemble(scan.table, joins, isNeeded, { ...scan, ...changes }));
}

/** Equal scans come out as equal JSON, whatever order their conditions came in. */
function assemble(
  table: Scan['table'],
  joins: readonly Join[],
  isNeeded: (join: Join) => boolean,
  parts: ScanParts,
): Scan {
  const { groups, aggregates, raw, orderBy, limit, offset } = parts;
  return {
    table,
    joins: joins.length > 0 ? joinsBehind(expressionsOf(parts), joins, isNeeded) : [],
    where: canonical(parts.where),
    groups,
    aggregates,
    ...(raw && { raw }),
    ...(orderBy && { orderBy }),
    ...(limit !== undefined && { limit }),
    ...(offset ? { offset } : {}),
  };
}
