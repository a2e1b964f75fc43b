import { memoryProvider, type Provider, type TableColumn, type Value } from '@imkit/engine';
import type { ColumnType, HoldTables, TestTable } from '../../src';

/** Plain rows declare no types, so `describe` returns the test's types instead of inferred ones. */
export const holdInMemory: HoldTables = async (tables) => {
  const rows = memoryProvider(
    Object.fromEntries(Object.entries(tables).map(([name, table]) => [name, toObjects(table)])),
  );
  const provider: Provider = {
    ...rows,
    describe: (name) =>
      rows.describe(name).then(() => ({ columns: tables[name]!.columns.map(toColumn) })),
  };
  return { provider, close: async () => undefined };
};

function toColumn({ name, type }: TestTable['columns'][number]): TableColumn {
  return type === 'decimal' ? { name, type: 'number', scale: 2 } : { name, type };
}

function toObjects({ columns, rows }: TestTable): object[] {
  return rows.map((row) =>
    Object.fromEntries(
      columns.map(({ name, type, list }, i) => [
        name,
        toCell(row[i] ?? null, list ? 'vector' : type),
      ]),
    ),
  );
}

function toCell(value: Value, type: ColumnType): unknown {
  if (type === 'vector' && value !== null) return JSON.parse(String(value));
  return type === 'number' && value !== null ? Number(value) : value;
}
