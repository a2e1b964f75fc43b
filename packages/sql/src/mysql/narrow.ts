import { isNumeric, isTime, type Condition, type Scan } from '@imkit/engine';
import { uniqueIdentifiers } from '../compile/quote-name';
import { compileScan } from '../compile/statement';
import type { Narrow } from '../database';
import { decodeResult } from '../decode';
import type { Dialect } from '../dialect';
import type { StoredTable } from '../stored-table';

/**
 * Lets a page of sorted rows, such as the latest 50, use the index on its first sort key. MySQL
 * sorts by an index only if that holds every key as it is stored. So a first statement reads the
 * key of the page's last row from the index, and the scan then sorts only the rows up to that key.
 */
export function narrowing(
  scan: Scan,
  tables: ReadonlyMap<string, StoredTable>,
  dialect: Dialect,
): Narrow | undefined {
  const { table, joins, raw, groups, orderBy: [order] = [], limit, offset = 0 } = scan;
  const of = order && groups[order.column];
  if (!raw || !limit || typeof table !== 'string' || of?.kind !== 'column') return undefined;
  const { path, columns } = tables.get(table)!;
  const column = columns.find(({ name }) => name === of.name);
  if (of.join !== undefined || !column?.mayBeIndexed) return undefined;
  // The bare column must sort as its readings do, which text and converted local times do not.
  const keepsOrder = isTime(of.type)
    ? column.type === of.type || (isTime(column.type) && (of.timeZone ?? 'UTC') === 'UTC')
    : isNumeric(of.type) && column.type === of.type;
  if (!keepsOrder) return undefined;

  const desc = order?.desc;
  const [alias] = uniqueIdentifiers([path.at(-1)!, ...joins.map((join) => join.as)]);
  const where = (added: Condition): Scan => ({ ...scan, where: [...scan.where, added] });
  return async (run) => {
    const known = where({ kind: 'not', condition: { kind: 'in', of, values: [null] } });
    const keys = compileScan(
      { ...known, groups: [of], orderBy: [], limit: undefined, offset: 0 },
      tables,
      dialect,
    );
    const sql = [
      keys.sql,
      `ORDER BY ${dialect.quoteName(alias!, column.name)}${desc ? ' DESC' : ''}`,
      `LIMIT 1 OFFSET ${BigInt(offset) + BigInt(limit) - 1n}`,
    ].join('\n');
    const value = decodeResult(await run({ sql, parameters: [] }), keys).columns[0]![0] ?? null;
    // With too few keys, the page reaches the nulls, which come last.
    if (value === null) return compileScan(scan, tables, dialect);
    const comparison = desc ? '>=' : '<=';
    return compileScan(where({ kind: 'compare', of, comparison, value }), tables, dialect);
  };
}
