import type { Task } from '../scan/async/task';
import type { Join, Scan } from '../scan/scan';
import { canonical, distinct, expressionsOf, requiredJoins, type ScanParts } from '../scan/walk';
import { withSourceBranch } from './branch';
import { scanWithStores } from './joins/store-scan';
import type { Source, Store } from './source';

/** Builds a scan of a source's rows, or of one of its stores, with only the joins that it needs. */
export function scanOf(source: Source, parts: ScanParts, targetStore?: Store): Scan {
  const factScan = (factParts: ScanParts, storeJoins: readonly Join[]): Scan => {
    // SQL text may read any lookup, so include them all.
    const hasSql = factParts.aggregates.some(({ sql }) => sql !== undefined);
    const isNeeded = (join: Join): boolean =>
      join.type === undefined ? hasSql : !source.onDemand?.has(join);
    const rows = { table: source.table, where: factParts.where };
    const { table, where } = source.bucketFilters?.pushDown(rows) ?? rows;
    return assemble(table, [...source.joins, ...storeJoins], isNeeded, { ...factParts, where });
  };
  return withSourceBranch(
    source,
    source.stores.size === 0
      ? factScan(parts, [])
      : scanWithStores(source, parts, targetStore, factScan),
  );
}

/** The source to scan under some conditions, which can change the snapshots that a subquery reads. */
export function* sourceUnder(source: Source, where: Scan['where']): Task<Source> {
  const { bucketFilters, table } = source;
  return bucketFilters
    ? { ...source, table: yield* bucketFilters.reslice({ table, where }) }
    : source;
}

/** Copies a scan with some parts replaced, adding any lookups that the new parts need. */
export function withScanParts(source: Source, scan: Scan, changes: Partial<ScanParts>): Scan {
  const isNeeded = ({ as }: Join): boolean => scan.joins.some((join) => join.as === as);
  const joins = distinct([...source.joins, ...scan.joins]);
  return withSourceBranch(source, assemble(scan.table, joins, isNeeded, { ...scan, ...changes }));
}

/**
 * Builds a scan in canonical form, so that equal scans serialize alike whatever the filter order.
 */
function assemble(
  table: Scan['table'],
  joins: readonly Join[],
  isNeeded: (join: Join) => boolean,
  parts: ScanParts,
): Scan {
  const { groups, aggregates, raw, orderBy, limit, offset } = parts;
  return {
    table,
    joins: joins.length > 0 ? requiredJoins(expressionsOf(parts), joins, isNeeded) : [],
    where: canonical(parts.where),
    groups,
    aggregates,
    ...(raw && { raw }),
    ...(orderBy && { orderBy }),
    ...(limit !== undefined && { limit }),
    ...(offset ? { offset } : {}),
  };
}
