import type { EncodedCell } from '../row/codec';
import type { RowError } from '../row/row-error';
import { ADDED_BY, POSITION } from '../storage/layout';
import type { Session } from '../storage/session';
import type { StoreTable } from '../storage/store-table';
import type { ResolvedHandlers } from './duplicate-handlers';
import type { StagingTable } from './staging-table';
import { keyText, duplicateRowError } from './unique';

/** The inputs for merging staged rows into a table. */
export interface MergeContext {
  readonly session: Session;
  readonly table: StoreTable;
  readonly stage: StagingTable;
  readonly handlers: ResolvedHandlers;
  /** The id that this transaction writes to the `ADDED_BY` column of its rows. */
  readonly transactionId: bigint;
}

/** Applies `replace`, `keep` and `throw` in SQL, leaving at most one staged row per key. */
export async function deduplicateInSql(merge: MergeContext): Promise<void> {
  const { session, table, stage, handlers, transactionId } = merge;
  const { key } = table.store;
  // Compare with the table first: rows that lose to a stored row are not duplicates of each other.
  for (const origin of ['inStore', 'inTransaction'] as const) {
    const keyExists = `${table.equalOn(key, 't', 's')} AND t.${ADDED_BY} ${origin === 'inStore' ? '<>' : '='} ${transactionId}`;
    if (handlers[origin] === 'keep') {
      await session.run(`DELETE FROM ${stage.sql} AS s USING ${table.sql} AS t WHERE ${keyExists}`);
    } else if (handlers[origin] === 'throw') {
      await throwOnFirstMatch(merge, origin, `SEMI JOIN ${table.sql} AS t ON ${keyExists}`);
    }
  }
  if (stage.size === 1) return;

  const kept = `${handlers.inTransaction === 'replace' ? 'max' : 'min'}(${POSITION})`;
  const repeated = `(SELECT ${table.columns(key)}, ${kept} AS ${POSITION} FROM ${stage.sql} GROUP BY ALL HAVING count(*) > 1) AS r`;
  const isDiscarded = `${table.equalOn(key, 'r', 's')} AND r.${POSITION} <> s.${POSITION}`;
  if (handlers.inTransaction === 'throw') {
    await throwOnFirstMatch(merge, 'inTransaction', `JOIN ${repeated} ON ${isDiscarded}`);
  } else {
    await session.run(`DELETE FROM ${stage.sql} AS s USING ${repeated} WHERE ${isDiscarded}`);
  }
}

async function throwOnFirstMatch(
  merge: MergeContext,
  origin: keyof ResolvedHandlers,
  join: string,
): Promise<void> {
  const { session, table, stage } = merge;
  const [cells] = await session.rows(
    `SELECT ${table.columns(table.store.key, 's')}, s.${POSITION} FROM ${stage.sql} AS s ${join} ORDER BY s.${POSITION} LIMIT 1`,
  );
  if (cells) throw duplicateKeyError(table, origin, cells, Number(cells.at(-1)));
}

/** The error that the `throw` handler raises. */
export function duplicateKeyError(
  table: StoreTable,
  origin: keyof ResolvedHandlers,
  key: readonly EncodedCell[],
  row: number,
): RowError {
  const other = origin === 'inStore' ? 'a stored row' : 'an earlier row of this transaction';
  const problem = `It has the key ${keyText(table, table.store.key, key)}, and so has ${other}. Update that row, or change onDuplicate.`;
  return duplicateRowError(table, table.store.key, row, problem);
}

/** Inserts the deduplicated rows into the table, replacing any rows that have the same keys. */
export async function upsertStagedRows({
  session,
  table,
  stage,
  transactionId,
}: MergeContext): Promise<void> {
  const { key } = table.store;
  if (key.length > 0) {
    await session.run(
      `DELETE FROM ${table.sql} AS t USING ${stage.sql} AS s WHERE ${table.equalOn(key, 't', 's')}`,
    );
  }
  await table.insert(session, () => stage.sql, String(transactionId));
}
