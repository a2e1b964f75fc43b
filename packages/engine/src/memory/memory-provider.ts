import { LruMap } from '../cache/lru-map';
import { didYouMean, ImkitError, quote } from '../error';
import { bucketer } from '../group/bucket';
import { arrange } from '../scan/arrange';
import type { Provider } from '../scan/provider';
import { scanTypes, type Expression, type Scan } from '../scan/scan';
import { joinsBehind, keyOf, mapColumns } from '../scan/walk';
import type { Column } from './column';
import { lookUp } from './look-up';
import { RowTable, type Rows } from './row-table';
import { scanColumns } from './scan-columns';
import { allRows, selectRows } from './select-rows';

/** How many bucketed and looked-up columns a provider keeps for later scans. */
const DERIVED_COLUMNS = 32;

/**
 * A provider over rows in the page, by table name. A source with `data` makes its own. It reads
 * each table once, so changed rows need a new provider or `engine.setSource`.
 */
export function memoryProvider(data: Readonly<Record<string, Rows>>): Provider {
  const tables = new Map(
    Object.entries(data).map(([name, rows]) => [name, new RowTable(name, rows)]),
  );
  const derived = new LruMap<Column>(DERIVED_COLUMNS);

  function tableNamed(name: string): RowTable {
    const table = tables.get(name);
    if (table) return table;
    const message = `Unknown table ${quote(name)}.${didYouMean(name, tables.keys())}`;
    throw new ImkitError('UNKNOWN_TABLE', message);
  }

  function read(expression: Expression, from: Pick<Scan, 'table' | 'joins'>): Column {
    if (expression.kind === 'column' && expression.join === undefined) {
      return tableNamed(from.table).column(expression.name, expression.type);
    }
    const key =
      JSON.stringify([from.table, joinsBehind([expression], from.joins)]) + keyOf(expression);
    return derived.get(key) ?? derived.set(key, derive(expression, from));
  }

  function derive(expression: Expression, from: Pick<Scan, 'table' | 'joins'>): Column {
    if (expression.kind === 'bucket') {
      const start = bucketer(expression.bucket);
      return read(expression.of, from).map(expression.type, (value) => start(Number(value)));
    }
    const { table, on, where = [] } = from.joins.find(({ as }) => as === expression.join)!;
    const readJoined = (joined: Expression): Column =>
      read(
        mapColumns(joined, (column) => ({ ...column, join: undefined })),
        { table, joins: [] },
      );
    const left = on.map((pair) => read(pair.left, from));
    const right = on.map((pair) => readJoined(pair.right));
    let candidates = allRows(tableNamed(table).rowCount);
    for (const condition of where) candidates = selectRows(candidates, condition, readJoined);
    return readJoined(expression).take(lookUp(left, right, candidates, table));
  }

  return {
    describe: (table) => Promise.resolve().then(() => tableNamed(table).schema),
    async scan(scan, { signal } = {}) {
      // A scan cannot be stopped once it runs, so give its caller one turn to take it back.
      await Promise.resolve();
      signal?.throwIfAborted();
      const { rowCount } = tableNamed(scan.table);
      const result = scanColumns(scan, rowCount, (expression) => read(expression, scan));
      return arrange(result, scanTypes(scan), scan);
    },
  };
}
