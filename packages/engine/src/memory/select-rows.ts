import { predicate, valueTest } from '../scan/predicate';
import type { Condition, Expression } from '../scan/expression';
import { distinct, testsOf } from '../scan/walk';
import type { Column } from './column';

/** Gives the column of an expression, with an entry for each row of a table. */
export type ColumnReader = (expression: Expression) => Column;

/** The positions of all of a table's rows. */
export function allRows(rowCount: number): Uint32Array {
  const rows = new Uint32Array(rowCount);
  for (let row = 0; row < rowCount; row++) rows[row] = row;
  return rows;
}

/** Those of `items` whose row, at the same position in `rows`, meets a condition. */
export function selectRows(
  rows: Uint32Array,
  condition: Condition,
  read: ColumnReader,
  items: Uint32Array = rows,
): Uint32Array {
  const kept = new Uint32Array(rows.length);
  let count = 0;
  const [only, ...others] = distinct(testsOf(condition).map((test) => test.of));
  if (only && others.length === 0) {
    const { codes, passes } = truthTable(read(only), condition);
    // Writing every row and advancing by the verdict leaves no branch to mispredict.
    for (let i = 0; i < rows.length; i++) {
      kept[count] = items[i]!;
      count += passes[codes[rows[i]!]!]!;
    }
  } else {
    const holds = predicate<number>(condition, (test) => {
      const { codes, passes } = truthTable(read(test.of), test);
      return (row) => passes[codes[row]!] === 1;
    });
    for (let i = 0; i < rows.length; i++) if (holds(rows[i]!)) kept[count++] = items[i]!;
  }
  return kept.subarray(0, count);
}

function truthTable(
  { codes, dictionary }: Column,
  condition: Condition,
): { codes: Column['codes']; passes: Uint8Array } {
  const holds = predicate(condition, valueTest);
  const passes = new Uint8Array(dictionary.length);
  for (let code = 0; code < passes.length; code++)
    passes[code] = Number(holds(dictionary[code] ?? null));
  return { codes, passes };
}
