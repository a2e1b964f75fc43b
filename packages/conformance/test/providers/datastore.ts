import { createDatastore, type FieldDescription } from '@imkit/datastore';
import type { Value } from '@imkit/engine';
import type { ColumnType, HoldTables, TestTable } from '../../src';

const FIELDS: Record<ColumnType, FieldDescription> = {
  string: { type: 'string' },
  boolean: { type: 'boolean' },
  integer: { type: 'long' },
  number: { type: 'double' },
  decimal: { type: 'decimal' },
  date: { type: 'date' },
  datetime: { type: 'datetime' },
  timestamp: { type: 'timestamp' },
  vector: { type: 'double', vector: true },
};

/**
 * Indexes every field and every pair of adjacent fields, so that filters use an index if they can.
 */
function describeStore({ columns }: TestTable) {
  const scalars = columns.filter(({ type }) => type !== 'vector').map(({ name }) => name);
  return {
    fields: Object.fromEntries(
      columns.map(({ name, type }) => [name, { ...FIELDS[type], nullable: true }]),
    ),
    indexes: [...scalars, ...scalars.slice(1).map((name, i) => [scalars[i]!, name])],
  };
}

/** A store refuses NaN and the infinities, which other providers read as null. */
function inputOf(value: Value, type: ColumnType): unknown {
  if (type !== 'string' && /^(NaN|-?infinity)$/i.test(String(value))) return null;
  return type === 'vector' ? JSON.parse(String(value)) : value;
}

export const holdInDatastore: HoldTables = async (tables) => {
  const entries = Object.entries(tables);
  const provider = await createDatastore({
    stores: Object.fromEntries(entries.map(([name, table]) => [name, describeStore(table)])),
  });
  await provider.transaction(async (tx) => {
    for (const [name, { columns, rows }] of entries) {
      const toObject = (row: readonly Value[]) =>
        Object.fromEntries(columns.map(({ name, type }, i) => [name, inputOf(row[i]!, type)]));
      await tx.add(name, rows.map(toObject));
    }
  });
  return { provider, close: () => provider.close() };
};
