import { ImkitError, quote } from '@imkit/engine';
import type { EncodedCell } from '../row/codec';
import { rowDecoder } from '../row/row-codec';
import { RowError } from '../row/row-error';
import { sameFields, type IndexSchema, type StoreSchema } from '../schema/schema';
import { POSITION } from '../storage/layout';
import type { Session } from '../storage/session';
import type { StoreTable } from '../storage/store-table';
import type { StagingTable } from './staging-table';

/** Formats the values of some fields for an error message: `city "Paris", year 2024`. */
export function keyText(
  table: StoreTable,
  fields: readonly string[],
  cells: readonly EncodedCell[],
): string {
  const row = rowDecoder(fields.map((field) => table.field(field)))(cells);
  return fields.map((field) => `${field} ${quote(row[field])}`).join(', ');
}

/** The `DUPLICATE_KEY` error for a row that repeats another row's values in `fields`. */
export function duplicateRowError(
  { store }: StoreTable,
  fields: readonly string[],
  row: number,
  problem: string,
): RowError {
  const field = fields.length === 1 ? fields[0] : undefined;
  return new RowError({ store: store.name, row, field }, problem, 'DUPLICATE_KEY');
}

/** A SELECT of the values of `fields` that occur in several rows. `join` can restrict the rows. */
function selectDuplicates(table: StoreTable, fields: readonly string[], join = ''): string {
  return `SELECT ${table.columns(fields, 't')} FROM ${table.sql} AS t ${join} GROUP BY ALL HAVING count(*) > 1`;
}

/**
 * One duplicated combination of `fields`, formatted for a message, or undefined if there is none.
 */
export async function findDuplicate(
  session: Session,
  table: StoreTable,
  fields: readonly string[],
): Promise<string | undefined> {
  const [cells] = await session.rows(`${selectDuplicates(table, fields)} LIMIT 1`);
  return cells && keyText(table, fields, cells);
}

/** Throws `DUPLICATE_KEY` if two rows have the same entry in one of these indexes. */
export async function checkUnique(
  session: Session,
  table: StoreTable,
  indexes: readonly IndexSchema[],
): Promise<void> {
  const { name, key } = table.store;
  for (const { fields } of indexes) {
    const duplicate = await findDuplicate(session, table, fields);
    if (duplicate === undefined) continue;
    const why = sameFields(fields, key) ? 'That is its key' : 'A reference points to that';
    const message = `Several rows of store ${quote(name)} would have ${duplicate}. ${why}, so it must be unique.`;
    throw new ImkitError('DUPLICATE_KEY', message);
  }
}

/**
 * Throws `DUPLICATE_KEY` if a row that was just inserted duplicates the target fields of a
 * reference.
 */
export async function checkAdded(
  session: Session,
  table: StoreTable,
  stage: StagingTable,
): Promise<void> {
  for (const { fields } of extraUniqueIndexes(table.store)) {
    const same = table.equalOn(fields, 't', 's');
    const repeated = selectDuplicates(table, fields, `SEMI JOIN ${stage.sql} AS s ON ${same}`);
    // Report the last such row, which is certain to duplicate an earlier one.
    const [cells] = await session.rows(`
      SELECT ${table.columns(fields, 's')}, s.${POSITION}
      FROM ${stage.sql} AS s SEMI JOIN (${repeated}) AS t ON ${same}
      ORDER BY s.${POSITION} DESC LIMIT 1`);
    if (!cells) continue;
    const problem = `It has ${keyText(table, fields, cells)}, and so has another row. A reference points to that, so it must be unique.`;
    throw duplicateRowError(table, fields, Number(cells.at(-1)), problem);
  }
}

/** The unique indexes whose uniqueness does not follow from the store's key. */
export function extraUniqueIndexes({ key, indexes }: StoreSchema): IndexSchema[] {
  const holdsKey = (fields: readonly string[]): boolean =>
    key.length > 0 && key.every((field) => fields.includes(field));
  return indexes.filter(({ fields, unique }) => unique && !holdsKey(fields));
}
