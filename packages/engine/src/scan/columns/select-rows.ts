import type { Sliced } from '../async/time-slices';
import type { Condition, Expression } from '../expression';
import { predicate, valueTest } from '../predicate';
import { distinct, testsOf } from '../walk';
import { blockAt, blocksOf, codesIn, gather, narrow, rowAt, type Block } from './block';
import type { Column } from './column';

/** Gives the column of an expression, with an entry for each row of a table. */
export type ColumnReader = (expression: Expression) => Column;

/** Gives the positions in a block of the rows that meet a condition. */
export type Sieve = (block: Block) => Uint32Array;

/** The positions of all of a table's rows. */
export function allRows(rowCount: number): Uint32Array {
  const rows = new Uint32Array(rowCount);
  for (let row = 0; row < rowCount; row++) rows[row] = row;
  return rows;
}

/** Those of some rows that meet all of some conditions. */
export function selectRows(
  rows: Uint32Array,
  where: readonly Condition[],
  read: ColumnReader,
): Uint32Array {
  return where.reduce((left, each) => gather(left, sieveOf(each, read)(blockAt(left))), rows);
}

/** The rows of a table that meet some conditions. Scans that ask side by side share the work. */
export class Selection {
  readonly #blocks: Block[];
  readonly #sieves: readonly Sieve[];
  #sifted = 0;

  constructor(rowCount: number, where: readonly Condition[], read: ColumnReader) {
    this.#blocks = blocksOf(rowCount);
    this.#sieves = where.map((condition) => sieveOf(condition, read));
  }

  *blocks(): Sliced<readonly Block[]> {
    const blocks = this.#blocks;
    while (this.#sifted < blocks.length) {
      const next = this.#sifted++;
      blocks[next] = this.#sieves.reduce((left, sift) => narrow(left, sift(left)), blocks[next]!);
      yield;
    }
    return blocks;
  }
}

/** Compiles a condition. Each of its tests is made once for each distinct value. */
export function sieveOf(condition: Condition, read: ColumnReader): Sieve {
  const [only, ...others] = distinct(testsOf(condition).map((test) => test.of));
  if (only && others.length === 0) {
    const column = read(only);
    const passes = truthTable(column, condition);
    return (block) => {
      const codes = codesIn(column.codes, block);
      return codes.slice(0, keepPassing(codes, passes));
    };
  }
  const holds = predicate<number>(condition, (test) => {
    const column = read(test.of);
    const passes = truthTable(column, test);
    return (row) => passes[column.codes[row]!] === 1;
  });
  return (block) => allRows(block.length).filter((position) => holds(rowAt(block, position)));
}

function truthTable({ dictionary }: Column, condition: Condition): Uint8Array {
  const holds = predicate(condition, valueTest);
  const passes = new Uint8Array(dictionary.length);
  for (let code = 0; code < passes.length; code++)
    passes[code] = Number(holds(dictionary[code] ?? null));
  return passes;
}

/** Writes the positions of the codes that pass over the codes already read, and counts them. */
function keepPassing(codes: Uint32Array, passes: Uint8Array): number {
  let count = 0;
  // Writing every position and advancing by the verdict leaves no branch to mispredict.
  for (let i = 0; i < codes.length; i++) {
    const verdict = passes[codes[i]!]!;
    codes[count] = i;
    count += verdict;
  }
  return count;
}
