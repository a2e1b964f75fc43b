import { comparatorOf } from '../value/compare';
import type { FieldType } from '../value/value';
import type { Scan, ScanResult } from './scan';

/** Sorts and cuts a result, as a database does for ORDER BY with NULLS LAST and for LIMIT. */
export function arrange(
  result: ScanResult,
  types: readonly FieldType[],
  { orderBy = [], limit = Infinity }: Pick<Scan, 'orderBy' | 'limit'>,
): ScanResult {
  if (orderBy.length === 0 && limit >= result.rowCount) return result;
  const keys = orderBy.map(({ column, desc }) => ({
    values: result.columns[column]!,
    compare: comparatorOf(types[column]!),
    sign: desc ? -1 : 1,
  }));
  const rows = Array.from({ length: result.rowCount }, (_, row) => row)
    .sort((first, second) => {
      for (const { values, compare, sign } of keys) {
        const a = values[first] ?? null;
        const b = values[second] ?? null;
        if (a === b) continue;
        if (a === null || b === null) return a === null ? 1 : -1;
        return sign * compare(a, b);
      }
      return 0;
    })
    .slice(0, limit);
  return {
    rowCount: rows.length,
    columns: result.columns.map((values) => rows.map((row) => values[row] ?? null)),
  };
}
