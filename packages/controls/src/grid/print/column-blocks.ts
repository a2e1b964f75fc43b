import { sumOf } from '../columns/use-column-sizes';

/** A table that is up to this much too wide is shrunk, which reads better than a second block. */
const MAX_EXCESS = 1.25;

/**
 * Splits columns into blocks of about equal width that each fit the room. Every block starts with
 * the first `repeated` columns, which name the rows, or with as many of them as fit in half of it.
 */
export function columnBlocks(
  widths: readonly number[],
  repeated: number,
  room: number,
): number[][] {
  const columns = [...widths.keys()];
  if (sumOf(widths) <= room * MAX_EXCESS) return [columns];
  const leading = columns.filter((i) => i < repeated && sumOf(widths, 0, i + 1) <= room / 2);

  function fill(width: number): number[][] {
    const blocks: number[][] = [];
    let left = -Infinity;
    for (const column of columns.slice(leading.length)) {
      if (widths[column]! > left) {
        blocks.push([...leading]);
        left = width - sumOf(widths, 0, leading.length);
      }
      blocks.at(-1)!.push(column);
      left -= widths[column]!;
    }
    return blocks;
  }
  // The narrowest width that needs no more blocks spreads the columns most evenly.
  const fullest = fill(room);
  const narrower = [0.6, 0.7, 0.8, 0.9].map((share) => fill(room * share));
  return narrower.find(({ length }) => length === fullest.length) ?? fullest;
}
