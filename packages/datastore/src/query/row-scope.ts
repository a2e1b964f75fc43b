import { ImkitError, quote, tablesOf, type Scan } from '@imkit/engine';
import { compileScan, duckdbDialect, storedColumn, type StoredTable } from '@imkit/sql';
import type { DatastoreContext } from '../context';
import type { RowScope } from '../requests';
import type { Bind } from '../storage/session';
import type { StoreTable } from '../storage/store-table';
import { storedTable } from './stored-table';

/** The name of the scanned table, and of its row id. No store or field can have it. */
const RESERVED = '';
const ROW_ID = { kind: 'column', type: 'integer', name: RESERVED } as const;

/**
 * SQL that is true for the rows of a table that are in a scope. It goes through the compiler of
 * scans, so it keeps exactly the rows that a dashboard's scan does. `path` names another table with
 * the same columns to test instead.
 */
export function compileScope(
  { branches }: DatastoreContext,
  table: StoreTable,
  scope: RowScope,
  bind: Bind,
  path = table.path,
): string {
  const { columns } = storedTable(table);
  const rowId = { ...storedColumn(RESERVED, 'BIGINT'), storedAs: 'rowid' };
  const tested: StoredTable = { path, columns: [...columns, rowId] };
  const tests = scope.map(({ joins, where }) => {
    const scan: Scan = {
      table: RESERVED,
      joins,
      where,
      groups: [ROW_ID],
      aggregates: [],
      raw: true,
    };
    const tables = tablesOf(scan).map((name): [string, StoredTable] => [
      name,
      name === RESERVED ? tested : storedTable(branches.tableBeside(table, name)),
    ]);
    const dialect = { ...duckdbDialect, inlineText: bindOnce(bind) };
    return `rowid IN (${compileScan(scan, new Map(tables), dialect).sql})`;
  });
  return `(${tests.join(' AND ') || 'true'})`;
}

/**
 * The error for a write outside its scope. It has one text for every cause, so that it does not
 * tell whether a row outside the scope exists.
 */
export function outOfScopeError({ store }: StoreTable): ImkitError {
  const message = `You may write only rows of ${quote(store.name)} that you may see, before and after the change. Check their values and keys.`;
  return new ImkitError('UNAUTHORIZED', message);
}

/** The compiler may bind a text again and drop that copy, which must leave no unused parameter. */
function bindOnce(bind: Bind): Bind {
  const placeholders = new Map<string, string>();
  return (text) => {
    if (!placeholders.has(text)) placeholders.set(text, bind(text));
    return placeholders.get(text)!;
  };
}
