import { ImkitError, quote } from '@imkit/engine';
import type { Cell } from '../row/codec';
import { rowWriter } from '../row/row-codec';
import { sameFields, type IndexSchema, type StoreSchema } from '../schema/schema';
import type { Session } from '../storage/session';
import type { Table } from '../storage/table';

/** The cells of some fields as a message gives them: `city "Paris", year 2024`. */
export function keyText(table: Table, fields: readonly string[], cells: readonly Cell[]): string {
  const row = rowWriter(fields.map((field) => table.field(field)))(cells);
  return fields.map((field) => `${field} ${quote(row[field])}`).join(', ');
}

/** Values of some fields that several rows share, if any do. `among` is a table of the suspects. */
export async function findRepeat(
  session: Session,
  table: Table,
  fields: readonly string[],
  among?: string,
): Promise<string | undefined> {
  const columns = table.columns(fields, 't');
  const suspects = among ? `SEMI JOIN ${among} AS s ON ${table.agree(fields, 't', 's')}` : '';
  const [cells] = await session.rows(
    `SELECT ${columns} FROM ${table.sql} AS t ${suspects} GROUP BY ALL HAVING count(*) > 1 LIMIT 1`,
  );
  return cells && keyText(table, fields, cells);
}

/** Throws `DUPLICATE_KEY` if two rows have the same entry in one of these indexes. */
export async function checkUnique(
  session: Session,
  table: Table,
  indexes: readonly IndexSchema[],
  among?: string,
): Promise<void> {
  const { name, key } = table.store;
  for (const { fields } of indexes) {
    const repeat = await findRepeat(session, table, fields, among);
    if (repeat === undefined) continue;
    const why = sameFields(fields, key) ? 'That is its key' : 'A reference points to that';
    const message = `Several rows of store ${quote(name)} would have ${repeat}. ${why}, so it must be unique.`;
    throw new ImkitError('DUPLICATE_KEY', message);
  }
}

/** The unique indexes that a store's key does not already keep unique. */
export function constraintsOf({ key, indexes }: StoreSchema): IndexSchema[] {
  const holdsKey = (fields: readonly string[]): boolean =>
    key.length > 0 && key.every((field) => fields.includes(field));
  return indexes.filter(({ fields, unique }) => unique && !holdsKey(fields));
}
