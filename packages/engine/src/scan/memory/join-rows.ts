import { ImkitError, quote } from '../../language/error';
import { comparatorOf } from '../../language/value/compare';
import { matchKeys, type Keys } from '../columns/group-rows';
import { COMPARISON_TESTS } from '../predicate';
import type { Join } from '../scan';

/** The most rows that a join may make in memory, beyond those of its left side. */
const MAX_ROWS = 20_000_000;

/**
 * The pairs of rows that a join makes, given the columns of each side of its `on`. A left row with
 * no match pairs with the position past the right's end, which reads as null.
 */
export function joinRows(
  join: Join,
  left: Keys,
  right: Keys,
  eligible: Uint32Array,
): { left: Uint32Array; right: Uint32Array } {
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

  const lefts: number[] = [];
  const rights: number[] = [];
  for (let row = 0; row < left.rowCount; row++) {
    const before = lefts.length;
    for (const other of candidates[keys.left[row]!] ?? []) {
      if (!comparisons.every((holds) => holds(row, other))) continue;
      lefts.push(row);
      rights.push(other);
    }
    if (lefts.length === before && join.type !== 'inner') {
      lefts.push(row);
      rights.push(right.rowCount);
    }
    if (lefts.length - left.rowCount > MAX_ROWS) {
      const message = `The join ${quote(join.as)} makes too many rows to hold in memory. Narrow its keys, or use a SQL provider.`;
      throw new ImkitError('UNSUPPORTED', message);
    }
  }
  return { left: Uint32Array.from(lefts), right: Uint32Array.from(rights) };
}
