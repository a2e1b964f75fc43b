import { isNumeric, isTime, type ResultColumn, type Value } from '@imkit/engine';
import { estimateWidth, textWidth, type GridColumn } from '../cell';

/** The room that a sort arrow or an expand arrow takes in a header. */
export const HEADER_ICON_WIDTH = 14;
/** How many values are formatted. Numbers need fewer, since their extremes are added. */
const SAMPLE_TEXTS = 50;
const SAMPLE_NUMBERS = 10;
const MIN_FITTED_WIDTH = 110;

/** Whether a column's values mislead if any digit is missing, as numbers and times do. */
export function mustBeWhole({ type }: ResultColumn): boolean {
  return isNumeric(type) || isTime(type);
}

/** Estimates the widths that a column's heading and values need. */
export function estimateColumn(
  column: ResultColumn,
  values: readonly Value[],
  format: (value: Value) => string,
  iconWidth: number,
): Pick<GridColumn, 'width' | 'minWidth'> {
  const present = values.filter((value) => value !== null);
  const sample = isNumeric(column.type)
    ? [...present.slice(0, SAMPLE_NUMBERS), ...extremesOf(present)]
    : present.slice(0, SAMPLE_TEXTS);
  const texts = sample.map(format);
  const blank = present.length < values.length ? [format(null)] : [];
  return {
    width: Math.max(
      estimateWidth([...texts, ...blank], iconWidth),
      estimateWidth([column.label], HEADER_ICON_WIDTH),
    ),
    minWidth: mustBeWhole(column) ? textWidth(texts) + iconWidth : 0,
  };
}

/** Narrows the columns of a table that scrolls sideways, so that a phone shows two at a time. */
export function fitColumns(columns: readonly GridColumn[], viewWidth = 0): readonly GridColumn[] {
  const limit = Math.max(MIN_FITTED_WIDTH, Math.floor(viewWidth * 0.45));
  const total = columns.reduce((sum, { width }) => sum + width, 0);
  if (viewWidth === 0 || total <= viewWidth) return columns;
  return columns.map((column) => ({ ...column, width: Math.min(column.width, limit) }));
}

/** The least and the greatest value, among all and among those with decimals. */
function extremesOf(values: readonly Value[]): Value[] {
  const fractions = values.filter((value) => !Number.isInteger(value));
  return [values, fractions].flatMap((list) =>
    list.length === 0
      ? []
      : [
          list.reduce((a, b) => (Number(b) < Number(a) ? b : a)),
          list.reduce((a, b) => (Number(b) > Number(a) ? b : a)),
        ],
  );
}
