import { isNumeric, type Formattable } from '@imkit/engine';

/** A column whose numbers are abbreviated to three digits, as in "$1.23M". */
export function compactColumn({ type, format }: Formattable): Formattable {
  // An abbreviated year or id would be another one.
  if (!isNumeric(type) || format?.useGrouping === false) return { type, format };
  const digits = { minimumSignificantDigits: 1, maximumSignificantDigits: 3 };
  return { type, format: { ...format, ...digits, notation: 'compact' } };
}
