import type { Scan, ScanResult } from '../scan/scan';
import { aggregateRows } from './aggregate-rows';
import { groupRows } from './group-rows';
import { allRows, selectRows, type ColumnReader } from './select-rows';

/** Filters, groups and aggregates columns. The in-memory provider and tiles both run on this. */
export function scanColumns(
  scan: Pick<Scan, 'where' | 'groups' | 'aggregates'>,
  rowCount: number,
  read: ColumnReader,
): ScanResult {
  let rows = allRows(rowCount);
  for (const condition of scan.where) rows = selectRows(rows, condition, read);
  const keys = scan.groups.map(read);
  const grouping = groupRows(rows, keys);
  return {
    rowCount: grouping.count,
    columns: [
      ...keys.map((column) => grouping.samples.map((row) => column.valueAt(row))),
      ...scan.aggregates.map((aggregate) => aggregateRows(grouping, aggregate, read)),
    ],
  };
}
