import type { ColumnExpression, FieldType, Scan, ScanResult, Value } from '@imkit/engine';

/** An expression that reads a column of the scan's table, or of the named join. */
export function columnRef(name: string, type: FieldType, join?: string): ColumnExpression {
  return { kind: 'column', type, name, join };
}

/** Completes a partial scan with empty lists. The table defaults to `t`. */
export function scanWith(parts: Partial<Scan>): Scan {
  return { table: 't', joins: [], where: [], groups: [], aggregates: [], ...parts };
}

/** Appends the scan's groups to its `orderBy`, so that the order of rows is deterministic. */
export function withStableOrder(scan: Scan): Scan {
  const byGroups = scan.groups.map((_, column) => ({ column, desc: false }));
  return { ...scan, orderBy: [...(scan.orderBy ?? []), ...byGroups] };
}

/** Transposes a scan's result from columns to rows. */
export function toRows({ rowCount, columns }: ScanResult): Value[][] {
  return Array.from({ length: rowCount }, (_, row) => columns.map((values) => values[row]!));
}
