import { isDeepStrictEqual } from 'node:util';
import type { Cell } from '../row/codec';
import { rowReader, rowWriter } from '../row/row-codec';
import { RowError } from '../row/row-error';
import { namesOf } from '../schema/schema';
import { ADDED_BY, POSITION } from '../storage/layout';
import type { Handlers } from './duplicate-handlers';
import { duplicateKey, type Merge } from './merge';
import { readPages } from './read-pages';
import type { Scratch } from './stage';

/** The row that has a key so far. */
interface Holder {
  readonly cells: readonly Cell[];
  readonly place: keyof Handlers;
  /** Negative for a row of the table. */
  readonly position: bigint;
}

const [STORED, ADDED] = [-2n, -1n];

/**
 * Applies handlers of which one is a function, which leaves one row at most for each key. Only rows
 * that share a key come back to JavaScript, a key at a time.
 */
export async function settleByFunction(merge: Merge, scratch: Scratch): Promise<void> {
  const { session, table, stage, mark } = merge;
  const { fields, key } = table.store;
  const winners = await scratch.stage(session, table, namesOf(fields));
  const { keyOf, choose } = referee(merge);
  const rivals = `
    SELECT ${table.columns(undefined, 't')},
      CAST(if(t.${ADDED_BY} = ${mark}, ${ADDED}, ${STORED}) AS BIGINT) AS ${POSITION}
    FROM ${table.sql} AS t SEMI JOIN ${stage.sql} AS s ON ${table.agree(key, 't', 's')}
    UNION ALL FROM ${stage.sql}`;
  const contested = `FROM (${rivals}) QUALIFY count(*) OVER (PARTITION BY ${table.columns(key)}) > 1`;

  let holder: Holder | undefined;
  const finish = (): void => {
    if (holder && holder.position >= 0) winners.push(holder.cells, holder.position);
  };
  await readPages(
    session,
    () => contested,
    `${table.columns(key)}, ${POSITION}`,
    (cells) => {
      const position = cells.pop() as bigint;
      if (holder && sameKey(keyOf(holder.cells), keyOf(cells))) {
        const chosen = choose(cells, holder, Number(position));
        if (chosen) holder = { cells: chosen, place: 'inTransaction', position };
      } else {
        finish();
        holder = { cells, place: position === STORED ? 'inStore' : 'inTransaction', position };
      }
    },
  );
  finish();

  winners.flush();
  await session.run(
    `DELETE FROM ${stage.sql} WHERE ${POSITION} IN (SELECT ${POSITION} FROM (${contested}))`,
  );
  await session.run(`INSERT INTO ${stage.sql} FROM ${winners.sql}`);
  await scratch.drop(session, winners);
}

interface Referee {
  readonly keyOf: (cells: readonly Cell[]) => Cell[];
  /** The cells that take the holder's place, if any do. */
  readonly choose: (cells: Cell[], holder: Holder, row: number) => Cell[] | undefined;
}

function referee({ table, handlers }: Merge): Referee {
  const { store } = table;
  const positions = store.key.map((field) => namesOf(store.fields).indexOf(field));
  const keyOf: Referee['keyOf'] = (cells) => positions.map((i) => cells[i] ?? null);
  const [read, write] = [rowReader(store), rowWriter(store.fields)];

  const choose: Referee['choose'] = (cells, holder, row) => {
    const handler = handlers[holder.place];
    if (handler === 'throw') throw duplicateKey(table, holder.place, keyOf(cells), row);
    if (typeof handler === 'string') return handler === 'replace' ? cells : undefined;
    const previous = write(holder.cells);
    const result: unknown = handler(write(cells), previous);
    if (result === null) return undefined;
    const refuse = (problem: string): never => {
      throw new RowError({ store: store.name, row }, `Its duplicate handler ${problem}`);
    };
    if (result === undefined || result instanceof Promise)
      refuse('must return a row or null, at once.');
    const chosen = read(result, row);
    if (!sameKey(keyOf(chosen), keyOf(cells))) refuse('must not change the key.');
    // Giving back the previous row keeps it, unless the handler has edited it.
    return result === previous && isDeepStrictEqual(chosen, holder.cells) ? undefined : chosen;
  };
  return { keyOf, choose };
}

function sameKey(a: readonly Cell[], b: readonly Cell[]): boolean {
  return a.every((cell, i) => cell === b[i]);
}
