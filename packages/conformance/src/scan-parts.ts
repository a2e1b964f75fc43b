import type { ColumnExpression, FieldType, Scan, ScanResult, Value } from '@imkit/engine';

/** A column of a scan's own table, or of a join. */
export function read(name: string, type: FieldType, join?: string): ColumnExpression {
  return { kind: 'column', type, name, join };
}

/** A scan of the table `t`, unless its parts name another. */
export function scanWith(parts: Partial<Scan>): Scan {
  return { table: 't', joins: [], where: [], groups: [], aggregates: [], ...parts };
}

/** The scan, with ties in its order broken by its groups. */
export function ordered(scan: Scan): Scan {
  const byGroups = scan.groups.map((_, column) => ({ column, desc: false }));
  return { ...scan, orderBy: [...(scan.orderBy ?? []), ...byGroups] };
}

/** The result of a scan, as rows. */
export function toRows({ rowCount, columns }: ScanResult): Value[][] {
  return Array.from({ length: rowCount }, (_, row) => columns.map((values) => values[row]!));
}
