import { isDeepStrictEqual } from 'node:util';
import type { EncodedCell } from '../row/codec';
import { rowEncoder, rowDecoder } from '../row/row-codec';
import { RowError } from '../row/row-error';
import { namesOf } from '../schema/schema';
import { ADDED_BY, POSITION } from '../storage/layout';
import type { ResolvedHandlers } from './duplicate-handlers';
import { duplicateKeyError, type MergeContext } from './merge';
import { readPages } from './read-pages';
import type { StagingArea } from './staging-table';

/** The row that currently wins for a key. */
interface Winner {
  readonly cells: readonly EncodedCell[];
  readonly origin: keyof ResolvedHandlers;
  /** The position among the staged rows. Negative for a row that is already in the table. */
  readonly position: bigint;
}

const [STORED_POSITION, ADDED_POSITION] = [-2n, -1n];

/**
 * Applies duplicate handlers when at least one is a function, leaving at most one staged row per
 * key. Only rows that share a key are read into JavaScript, one key at a time.
 */
export async function deduplicateByFunction(
  merge: MergeContext,
  stagingArea: StagingArea,
): Promise<void> {
  const { session, table, stage, transactionId } = merge;
  const { fields, key } = table.store;
  const winners = await stagingArea.create(session, table, namesOf(fields));
  const { keyOf, choose } = duplicateResolver(merge);
  const candidates = `
    SELECT ${table.columns(undefined, 't')},
      CAST(if(t.${ADDED_BY} = ${transactionId}, ${ADDED_POSITION}, ${STORED_POSITION}) AS BIGINT) AS ${POSITION}
    FROM ${table.sql} AS t SEMI JOIN ${stage.sql} AS s ON ${table.equalOn(key, 't', 's')}
    UNION ALL FROM ${stage.sql}`;
  const duplicates = `FROM (${candidates}) QUALIFY count(*) OVER (PARTITION BY ${table.columns(key)}) > 1`;

  let winner: Winner | undefined;
  const stageWinner = (): void => {
    if (winner && winner.position >= 0) winners.push(winner.cells, winner.position);
  };
  await readPages(
    session,
    () => duplicates,
    `${table.columns(key)}, ${POSITION}`,
    (cells) => {
      const position = cells.pop() as bigint;
      if (winner && sameKey(keyOf(winner.cells), keyOf(cells))) {
        const chosen = choose(cells, winner, Number(position));
        if (chosen) winner = { cells: chosen, origin: 'inTransaction', position };
      } else {
        stageWinner();
        winner = {
          cells,
          origin: position === STORED_POSITION ? 'inStore' : 'inTransaction',
          position,
        };
      }
    },
  );
  stageWinner();

  winners.flush();
  await session.run(
    `DELETE FROM ${stage.sql} WHERE ${POSITION} IN (SELECT ${POSITION} FROM (${duplicates}))`,
  );
  await session.run(`INSERT INTO ${stage.sql} FROM ${winners.sql}`);
  await stagingArea.drop(session, winners);
}

interface DuplicateResolver {
  readonly keyOf: (cells: readonly EncodedCell[]) => EncodedCell[];
  /** Returns the cells that replace the current winner, or undefined to keep it. */
  readonly choose: (cells: EncodedCell[], winner: Winner, row: number) => EncodedCell[] | undefined;
}

function duplicateResolver({ table, handlers }: MergeContext): DuplicateResolver {
  const { store } = table;
  const positions = store.key.map((field) => namesOf(store.fields).indexOf(field));
  const keyOf: DuplicateResolver['keyOf'] = (cells) => positions.map((i) => cells[i] ?? null);
  const [encodeRow, decodeRow] = [rowEncoder(store), rowDecoder(store.fields)];

  const choose: DuplicateResolver['choose'] = (cells, winner, row) => {
    const handler = handlers[winner.origin];
    if (handler === 'throw') throw duplicateKeyError(table, winner.origin, keyOf(cells), row);
    if (typeof handler === 'string') return handler === 'replace' ? cells : undefined;
    const previous = decodeRow(winner.cells);
    const result: unknown = handler(decodeRow(cells), previous);
    if (result === null) return undefined;
    const refuse = (problem: string): never => {
      throw new RowError({ store: store.name, row }, `Its duplicate handler ${problem}`);
    };
    if (result === undefined || result instanceof Promise)
      refuse('must return a row or null, at once.');
    const chosen = encodeRow(result, row);
    if (!sameKey(keyOf(chosen), keyOf(cells))) refuse('must not change the key.');
    // Returning the previous row keeps it, unless the handler has modified it.
    return result === previous && isDeepStrictEqual(chosen, winner.cells) ? undefined : chosen;
  };
  return { keyOf, choose };
}

function sameKey(a: readonly EncodedCell[], b: readonly EncodedCell[]): boolean {
  return a.every((cell, i) => cell === b[i]);
}
