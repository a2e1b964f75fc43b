import type { Cell } from '../row/codec';
import type { RowError } from '../row/row-error';
import { ADDED_BY, POSITION } from '../storage/layout';
import type { Session } from '../storage/session';
import type { Table } from '../storage/table';
import type { Handlers } from './duplicate-handlers';
import type { Stage } from './stage';
import { keyText, repeatedRow } from './unique';

/** Staged rows, and where they are going. */
export interface Merge {
  readonly session: Session;
  readonly table: Table;
  readonly stage: Stage;
  readonly handlers: Handlers;
  /** The number with which this transaction marks the rows that it adds. */
  readonly mark: bigint;
}

/** Applies `replace`, `keep` and `throw` in SQL, which leaves one row at most for each key. */
export async function settleInSql(merge: Merge): Promise<void> {
  const { session, table, stage, handlers, mark } = merge;
  const { key } = table.store;
  // Rows that a stored one turns away never meet each other, so the table comes first.
  for (const place of ['inStore', 'inTransaction'] as const) {
    const taken = `${table.agree(key, 't', 's')} AND t.${ADDED_BY} ${place === 'inStore' ? '<>' : '='} ${mark}`;
    if (handlers[place] === 'keep') {
      await session.run(`DELETE FROM ${stage.sql} AS s USING ${table.sql} AS t WHERE ${taken}`);
    } else if (handlers[place] === 'throw') {
      await refuseFirst(merge, place, `SEMI JOIN ${table.sql} AS t ON ${taken}`);
    }
  }
  if (stage.size === 1) return;

  const kept = `${handlers.inTransaction === 'replace' ? 'max' : 'min'}(${POSITION})`;
  const repeated = `(SELECT ${table.columns(key)}, ${kept} AS ${POSITION} FROM ${stage.sql} GROUP BY ALL HAVING count(*) > 1) AS r`;
  const loses = `${table.agree(key, 'r', 's')} AND r.${POSITION} <> s.${POSITION}`;
  if (handlers.inTransaction === 'throw') {
    await refuseFirst(merge, 'inTransaction', `JOIN ${repeated} ON ${loses}`);
  } else {
    await session.run(`DELETE FROM ${stage.sql} AS s USING ${repeated} WHERE ${loses}`);
  }
}

async function refuseFirst(merge: Merge, place: keyof Handlers, join: string): Promise<void> {
  const { session, table, stage } = merge;
  const [cells] = await session.rows(
    `SELECT ${table.columns(table.store.key, 's')}, s.${POSITION} FROM ${stage.sql} AS s ${join} ORDER BY s.${POSITION} LIMIT 1`,
  );
  if (cells) throw duplicateKey(table, place, cells, Number(cells.at(-1)));
}

/** The error of the handler `throw`. */
export function duplicateKey(
  table: Table,
  place: keyof Handlers,
  key: readonly Cell[],
  row: number,
): RowError {
  const other = place === 'inStore' ? 'a stored row' : 'an earlier row of this transaction';
  const problem = `It has the key ${keyText(table, table.store.key, key)}, and so has ${other}. Update that row, or change onDuplicate.`;
  return repeatedRow(table, table.store.key, row, problem);
}

/** Moves settled rows to the table, each in the place of any that has its key. */
export async function moveRows({ session, table, stage, mark }: Merge): Promise<void> {
  const { key } = table.store;
  if (key.length > 0) {
    await session.run(
      `DELETE FROM ${table.sql} AS t USING ${stage.sql} AS s WHERE ${table.agree(key, 't', 's')}`,
    );
  }
  await table.insert(session, () => stage.sql, String(mark));
}
