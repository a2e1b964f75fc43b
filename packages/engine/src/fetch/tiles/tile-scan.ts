import { storeOf } from '../../model/joins/store-scan';
import { withScanParts } from '../../model/scan-of';
import type { Source } from '../../model/source';
import type { Expression } from '../../scan/expression';
import { readsElement } from '../../scan/lists';
import type { Scan } from '../../scan/scan';
import { distinct } from '../../scan/walk';
import { partialsOf } from './partials';

/** The scan of the tile that serves a scan under any further filter on the axes, if a tile can. */
export function tileScanOf(
  source: Source,
  scan: Scan,
  axes: readonly Expression[],
): Scan | undefined {
  const aggregates = scan.raw ? undefined : partialsOf(scan.aggregates);
  const readsSourceTable =
    scan.table === source.table && axes.every((axis) => !storeOf(source, [axis]));
  // The cells of a list's elements overlap, so they cannot be added up.
  if (!aggregates || !readsSourceTable || axes.some(readsElement)) return undefined;
  const groups = distinct([...scan.groups, ...axes]);
  return withScanParts(source, scan, { groups, aggregates, orderBy: undefined, limit: undefined });
}
