import { HINT_WIDTH } from '../scroll-hints';
import { sumOf, type ColumnSizes } from './use-column-sizes';

const MAX_PINNED_FRACTION = 0.65;

/**
 * The indexes of the columns that stay in view, among the first `count`. In a narrow card, pinned
 * columns would hide the others, or leave no room in which to read a whole number.
 */
export function pinnedColumns(count: number, sizes: ColumnSizes, viewWidth: number): number[] {
  const widest = sizes.minWidths.slice(count).reduce((most, width) => Math.max(most, width), 0);
  const room = Math.min(viewWidth * MAX_PINNED_FRACTION, viewWidth - widest - HINT_WIDTH);
  return [...Array(count).keys()].filter((column) => sumOf(sizes.widths, 0, column + 1) < room);
}
