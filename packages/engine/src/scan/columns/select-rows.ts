import { runUnsliced, visitInSlices, type Sliced } from '../async/time-slices';
import type { Condition, Expression, Test } from '../expression';
import { predicate, valueTest } from '../predicate';
import { distinct, keyOf, testsOf } from '../walk';
import type { Column } from './column';
import { blockAt, codesIn, gather, narrowBlock, rowIndexAt, type RowBlock } from './row-block';

/** Gives the column of an expression, with an entry for each row of a table. */
export type ColumnReader = (expression: Expression) => Column;

/** Returns the positions in a block of the rows that satisfy a condition. */
export type RowFilter = (block: RowBlock) => Uint32Array;

/** The positions of all of a table's rows. */
export function allRows(rowCount: number): Uint32Array {
  const rows = new Uint32Array(rowCount);
  for (let row = 0; row < rowCount; row++) rows[row] = row;
  return rows;
}

/** Filters rows to those that satisfy every condition. */
export function selectRows(
  rows: Uint32Array,
  where: readonly Condition[],
  read: ColumnReader,
): Uint32Array {
  return where.reduce(
    (left, each) => gather(left, runUnsliced(compileRowFilter(each, read))(blockAt(left))),
    rows,
  );
}

/** The rows of a table that satisfy some conditions, computed lazily. Concurrent scans share it. */
export class Selection {
  readonly #blocks: RowBlock[];
  readonly #filters: readonly RowFilter[];
  #filteredCount = 0;

  constructor(blocks: RowBlock[], filters: readonly RowFilter[]) {
    this.#blocks = blocks;
    this.#filters = filters;
  }

  *blocks(): Sliced<readonly RowBlock[]> {
    const blocks = this.#blocks;
    while (this.#filteredCount < blocks.length) {
      const next = this.#filteredCount++;
      blocks[next] = this.#filters.reduce(
        (left, rowFilter) => narrowBlock(left, rowFilter(left)),
        blocks[next]!,
      );
      yield;
    }
    return blocks;
  }
}

/** Compiles a condition. Each of its tests is made once for each distinct value. */
export function* compileRowFilter(condition: Condition, read: ColumnReader): Sliced<RowFilter> {
  const [only, ...others] = distinct(testsOf(condition).map((test) => test.of));
  if (only && others.length === 0) {
    const column = read(only);
    const passes = yield* truthTable(column, condition);
    return (block) => {
      const codes = codesIn(column.codes, block);
      return codes.slice(0, keepPassing(codes, passes));
    };
  }
  const tables = new Map<Test, Uint8Array>();
  for (const test of testsOf(condition)) tables.set(test, yield* truthTable(read(test.of), test));
  const holds = predicate<number>(condition, (test) => {
    const column = read(test.of);
    const passes = tables.get(test)!;
    return (row) => passes[column.codes[row]!] === 1;
  });
  return (block) => allRows(block.length).filter((position) => holds(rowIndexAt(block, position)));
}

function* truthTable({ dictionary }: Column, condition: Condition): Sliced<Uint8Array> {
  const holds = predicate(condition, valueTest);
  const passes = new Uint8Array(dictionary.length);
  yield* visitInSlices(passes.length, keyOf(condition).length, (code) => {
    passes[code] = Number(holds(dictionary[code] ?? null));
  });
  return passes;
}

/**
 * Overwrites the start of `codes` with the positions of the codes that pass. Returns their count.
 */
function keepPassing(codes: Uint32Array, passes: Uint8Array): number {
  let count = 0;
  // Always writing, and advancing only on a pass, leaves no branch to mispredict.
  for (let i = 0; i < codes.length; i++) {
    const verdict = passes[codes[i]!]!;
    codes[count] = i;
    count += verdict;
  }
  return count;
}
