import { type ColumnTable, type Provider, type Relation, type Scan } from '@imkit/engine';
import { duckdbWasmProvider, type DuckDBWasmProvider } from '@imkit/sql';
import type { HoldTables, TestTable } from '../../src';
import { columnRef, scanWith } from '../../src/scan-builders';
import { holdInMemory } from '../providers/memory';

export const FILES = { wasm: '/duckdb-eh.wasm', worker: '/duckdb-browser-eh.worker.js' };

let started: Promise<DuckDBWasmProvider> | undefined;

/** The database shared by all tests that do not need their own. */
export const sharedProvider = () => (started ??= duckdbWasmProvider(FILES));

/** A test's table as typed columns. Its floats stay as they are, NaN included. */
async function toColumns(name: string, table: TestTable, rows: Provider): Promise<ColumnTable> {
  const { columns } = await rows.describe(name);
  const groups = columns.map(({ name, type }) => columnRef(name, type));
  const scanned = await rows.scan(scanWith({ table: name, groups, raw: true }));
  return {
    kind: 'columns',
    rowCount: table.rows.length,
    columns: columns.map((column, i) => {
      const values =
        table.columns[i]!.type === 'number'
          ? table.rows.map((row) => (row[i] === null ? null : Number(row[i])))
          : scanned.columns[i]!;
      const codes = Uint32Array.from(values, (value, row) => (value === null ? 0 : row + 1));
      return { ...column, dictionary: [null, ...values], codes };
    }),
  };
}

function renamed(scan: Scan, prefix: string): Scan {
  const rename = (table: Relation): Relation => {
    if (typeof table === 'string') return prefix + table;
    return table.kind === 'scan' ? { ...table, scan: renamed(table.scan, prefix) } : table;
  };
  const joins = scan.joins.map((join) => ({ ...join, table: rename(join.table) }));
  return { ...scan, table: rename(scan.table), joins };
}

let holds = 0;

/** Loads tables into the shared database, with a name prefix if another set is still loaded. */
export const holdInWasm: HoldTables = async (tables) => {
  const prefix = '_'.repeat(holds++);
  const database = await sharedProvider();
  const rows = (await holdInMemory(tables)).provider;
  for (const [name, table] of Object.entries(tables)) {
    await database.setTable(prefix + name, await toColumns(name, table, rows));
  }
  return {
    provider: {
      acceptsSql: true,
      readsLists: database.readsLists,
      describe: (name, call) => database.describe(prefix + name, call),
      scan: (scan, call) => database.scan(renamed(scan, prefix), call),
      stream: (scan, call) => database.stream!(renamed(scan, prefix), call),
    },
    async close() {
      for (const name of Object.keys(tables)) await database.dropTable(prefix + name);
      holds--;
    },
  };
};
