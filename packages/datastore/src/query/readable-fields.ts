import type { DatastoreContext } from '../context';
import { findField, type FieldSchema, type StoreSchema } from '../schema/schema';
import { tableReferences } from '../schema/table-references';
import type { StoreTable } from '../storage/store-table';

/** The fields that a request can read: a store's own, and those reached through its references. */
export interface ReadableFields {
  /** The store's schema, with a field such as `product.name` for each referenced one. */
  readonly store: StoreSchema;
  field(name: string): FieldSchema;
  /** SQL for a field's value in a statement that reads the store's table with no alias. */
  column(name: string): string;
}

/** Names referenced fields as a source does. A store's own field wins over one of the same name. */
export function readableFields(
  { schema, branches }: DatastoreContext,
  table: StoreTable,
): ReadableFields {
  const references = Object.entries(tableReferences(schema, table.store.name));
  if (references.length === 0) return table;
  const fields = [...table.store.fields];
  const values = new Map(fields.map(({ name }) => [name, `${table.sql}.${table.column(name)}`]));
  const referenced = new Set<string>();
  for (const [position, [join, reference]] of references.entries()) {
    const target = branches.tableBeside(table, reference.table);
    const alias = `reference_${position}`;
    const matches = Object.entries(reference.on).map(
      ([owner, key]) => `${alias}.${target.column(key)} = ${values.get(owner)!}`,
    );
    // The target's fields are unique, so the subquery finds one row at most.
    const from = `FROM ${target.sql} AS ${alias} WHERE ${matches.join(' AND ')}`;
    for (const field of target.store.fields) {
      const name = `${join}.${field.name}`;
      if (values.has(name)) continue;
      fields.push({ ...field, name, nullable: true });
      values.set(name, `(SELECT ${alias}.${target.column(field.name)} ${from})`);
      referenced.add(name);
    }
  }
  const store = { ...table.store, fields };
  const field = (name: string): FieldSchema => findField(store, name);
  return {
    store,
    field,
    column: (name) => (referenced.has(name) ? values.get(name)! : table.column(field(name).name)),
  };
}
