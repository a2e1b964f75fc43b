import { ImkitError, quote } from '../../language/error';
import { comparatorOf } from '../../language/value/compare';
import type { Sliced } from '../async/time-slices';
import { matchKeys, type Keys } from '../columns/group-rows';
import { COMPARISON_TESTS } from '../predicate';
import type { Join } from '../scan';
import { ScanSizeError } from '../size-error';

/** The most rows that a join may make in memory, beyond those of its left side. */
const MAX_ROWS = 20_000_000;
/** How many pairs of rows are tried between two chances to pause. */
const SLICE_PAIRS = 2 ** 15;

/** For each row of a join, its position on each side. */
export interface JoinedRows {
  readonly left: Uint32Array;
  readonly right: Uint32Array;
}

/**
 * The pairs of rows that a join makes, given the columns of each side of its `on`. A left row with
 * no match pairs with the position past the right's end, which reads as null.
 */
export function* joinRows(
  join: Join,
  left: Keys,
  right: Keys,
  eligible: Uint32Array,
  maxRows: number,
): Sliced<JoinedRows> {
  const equalities = ({ rowCount, columns }: Keys): Keys => ({
    rowCount,
    columns: columns.filter((_, i) => !join.on[i]!.comparison),
  });
  const keys = matchKeys(equalities(left), equalities(right));
  const candidates = new Array<number[] | undefined>(keys.count);
  for (const row of eligible) {
    const hasKey = right.columns.every(
      ({ codes }, i) => codes[row] !== 0 || join.on[i]!.nullsMatch,
    );
    if (hasKey) (candidates[keys.right[row]!] ??= []).push(row);
  }
  const comparisons = join.on.flatMap(({ comparison }, i) => {
    if (!comparison) return [];
    const [a, b] = [left.columns[i]!, right.columns[i]!];
    const compare = comparatorOf(a.type === b.type ? a.type : 'number');
    return (row: number, other: number): boolean =>
      a.codes[row] !== 0 &&
      COMPARISON_TESTS[comparison](compare(a.valueAt(row)!, b.valueAt(other)!));
  });

  let lefts: Uint32Array = new Uint32Array(left.rowCount);
  let rights: Uint32Array = new Uint32Array(left.rowCount);
  let count = 0;
  const add = (row: number, other: number): void => {
    if (count === lefts.length) [lefts, rights] = [doubled(lefts), doubled(rights)];
    lefts[count] = row;
    rights[count++] = other;
  };
  for (let row = 0, tried = 0; row < left.rowCount; row++) {
    const before = count;
    for (const other of candidates[keys.left[row]!] ?? []) {
      if (comparisons.every((holds) => holds(row, other))) add(row, other);
      if (++tried % SLICE_PAIRS === 0) yield;
    }
    if (count === before && join.type !== 'inner') add(row, right.rowCount);
    if (count > maxRows) throw new ScanSizeError();
    if (count - left.rowCount > MAX_ROWS) {
      const message = `The join ${quote(join.as)} makes too many rows to hold in memory. Narrow its keys, or use a SQL provider.`;
      throw new ImkitError('UNSUPPORTED', message);
    }
  }
  return { left: lefts.slice(0, count), right: rights.slice(0, count) };
}

function doubled(rows: Uint32Array): Uint32Array {
  const longer = new Uint32Array(2 * rows.length);
  longer.set(rows);
  return longer;
}
