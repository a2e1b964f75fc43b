import type { Formattable, Value } from '@imkit/engine';
import { compactColumn } from '@imkit/frame';
import type { DrawContext } from '../chart/drawing';
import { maxLabelWidth } from './label';

/** Of more values than this, only those at both ends are measured, where a ranking has its widest. */
const MAX_SAMPLE = 200;

/**
 * A formatter that writes a column's values in full if all of them fit a width in pixels, and
 * otherwise abbreviates them all, provided that this is shorter.
 */
export function formatterToFit(
  column: Formattable,
  values: readonly Value[],
  width: number,
  { formatterOf, theme }: Pick<DrawContext, 'formatterOf' | 'theme'>,
): (value: Value) => string {
  const half = MAX_SAMPLE / 2;
  const sample =
    values.length > MAX_SAMPLE ? [...values.slice(0, half), ...values.slice(-half)] : values;
  const present = sample.filter((value) => value !== null);
  const whole = formatterOf(column);
  const needed = maxLabelWidth(present.map(whole), theme);
  if (needed <= width) return whole;
  const short = formatterOf(compactColumn(column));
  // "8.56K" saves too little on "8,564" to be worth its lost digit.
  return maxLabelWidth(present.map(short), theme) < needed * 0.85 ? short : whole;
}
