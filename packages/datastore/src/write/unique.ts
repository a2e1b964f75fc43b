import { ImkitError, quote } from '@imkit/engine';
import type { Cell } from '../row/codec';
import { rowWriter } from '../row/row-codec';
import { RowError } from '../row/row-error';
import { sameFields, type IndexSchema, type StoreSchema } from '../schema/schema';
import { POSITION } from '../storage/layout';
import type { Session } from '../storage/session';
import type { Table } from '../storage/table';
import type { Stage } from './stage';

/** The cells of some fields as a message gives them: `city "Paris", year 2024`. */
export function keyText(table: Table, fields: readonly string[], cells: readonly Cell[]): string {
  const row = rowWriter(fields.map((field) => table.field(field)))(cells);
  return fields.map((field) => `${field} ${quote(row[field])}`).join(', ');
}

/** The error for a row whose values in some fields are those of another. */
export function repeatedRow(
  { store }: Table,
  fields: readonly string[],
  row: number,
  problem: string,
): RowError {
  const field = fields.length === 1 ? fields[0] : undefined;
  return new RowError({ store: store.name, row, field }, problem, 'DUPLICATE_KEY');
}

/** A SELECT of the values of some fields that several rows share, among those that a join keeps. */
function repeats(table: Table, fields: readonly string[], join = ''): string {
  return `SELECT ${table.columns(fields, 't')} FROM ${table.sql} AS t ${join} GROUP BY ALL HAVING count(*) > 1`;
}

/** Values of some fields that several rows share, if any do. */
export async function findRepeat(
  session: Session,
  table: Table,
  fields: readonly string[],
): Promise<string | undefined> {
  const [cells] = await session.rows(`${repeats(table, fields)} LIMIT 1`);
  return cells && keyText(table, fields, cells);
}

/** Throws `DUPLICATE_KEY` if two rows have the same entry in one of these indexes. */
export async function checkUnique(
  session: Session,
  table: Table,
  indexes: readonly IndexSchema[],
): Promise<void> {
  const { name, key } = table.store;
  for (const { fields } of indexes) {
    const repeat = await findRepeat(session, table, fields);
    if (repeat === undefined) continue;
    const why = sameFields(fields, key) ? 'That is its key' : 'A reference points to that';
    const message = `Several rows of store ${quote(name)} would have ${repeat}. ${why}, so it must be unique.`;
    throw new ImkitError('DUPLICATE_KEY', message);
  }
}

/** Throws `DUPLICATE_KEY` if a row just moved from a stage repeats what a reference points to. */
export async function checkAdded(session: Session, table: Table, stage: Stage): Promise<void> {
  for (const { fields } of constraintsOf(table.store)) {
    const same = table.agree(fields, 't', 's');
    const repeated = repeats(table, fields, `SEMI JOIN ${stage.sql} AS s ON ${same}`);
    // The last of them is sure to repeat a row that came before it.
    const [cells] = await session.rows(`
      SELECT ${table.columns(fields, 's')}, s.${POSITION}
      FROM ${stage.sql} AS s SEMI JOIN (${repeated}) AS t ON ${same}
      ORDER BY s.${POSITION} DESC LIMIT 1`);
    if (!cells) continue;
    const problem = `It has ${keyText(table, fields, cells)}, and so has another row. A reference points to that, so it must be unique.`;
    throw repeatedRow(table, fields, Number(cells.at(-1)), problem);
  }
}

/** The unique indexes that a store's key does not already keep unique. */
export function constraintsOf({ key, indexes }: StoreSchema): IndexSchema[] {
  const holdsKey = (fields: readonly string[]): boolean =>
    key.length > 0 && key.every((field) => fields.includes(field));
  return indexes.filter(({ fields, unique }) => unique && !holdsKey(fields));
}
