import type { Scan, ScanResult } from '../scan/scan';
import type { ScanParts } from '../scan/walk';
import { aggregateRows } from './aggregate-rows';
import { groupRows } from './group-rows';
import { allRows, selectRows, type ColumnReader } from './select-rows';
import { pageOf } from './sort-rows';

/** Filters, groups and aggregates columns. The in-memory provider and tiles both run on this. */
export function scanColumns(
  scan: Pick<Scan, 'where' | 'groups' | 'aggregates'>,
  rowCount: number,
  read: ColumnReader,
): ScanResult {
  const keys = scan.groups.map(read);
  const grouping = groupRows(rowsWhere(scan.where, rowCount, read), keys);
  return {
    rowCount: grouping.count,
    columns: [
      ...keys.map((column) => grouping.samples.map((row) => column.valueAt(row))),
      ...scan.aggregates.map((aggregate) => aggregateRows(grouping, aggregate, read)),
    ],
  };
}

/** Answers a raw scan. Only the rows of the page that it asks for are decoded. */
export function listRows(scan: ScanParts, rowCount: number, read: ColumnReader): ScanResult {
  const columns = scan.groups.map(read);
  const rows = pageOf(
    rowsWhere(scan.where, rowCount, read),
    scan,
    (position) => columns[position]!,
  );
  return { rowCount: rows.length, columns: columns.map((column) => column.take(rows).toArray()) };
}

/** The rows that meet all of some conditions. */
export function rowsWhere(where: Scan['where'], rowCount: number, read: ColumnReader): Uint32Array {
  return where.reduce((rows, condition) => selectRows(rows, condition, read), allRows(rowCount));
}
