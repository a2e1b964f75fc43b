import { cast } from '../compile/context';

/** With more digits after the point than this, scaling a float by a power of ten could round. */
const MAX_PLACES = 12;

/**
 * Reads a 32-bit float as its shortest decimal, by rounding it to more and more digits until that
 * gives the same float. DuckDB's own text for a float is slow, and not always the shortest.
 */
export function widenFloat(value: string): string {
  const exact = cast(value, 'DOUBLE');
  const firstSame = (decimals: readonly string[]): string =>
    decimals.map((each) => `WHEN TRY_CAST(${each} AS FLOAT) = ${value} THEN ${each}`).join(' ');
  const toPlaces = (places: number): string =>
    `${cast(`${exact} * 1e${places}`, 'BIGINT')} / 1e${places}`;
  const toDigits = (digits: number): string =>
    cast(`printf('%.${digits - 1}e', ${exact})`, 'DOUBLE');
  const places = Array.from({ length: MAX_PLACES + 1 }, (_, count) => toPlaces(count));
  const byPlaces = `CASE WHEN abs(${value}) <= ${2 ** 24} THEN CASE ${firstSame(places)} END END`;
  // The very smallest floats have fewer than six digits.
  const tiny = `WHEN abs(${value}) < ${2 ** -126} THEN ${cast(cast(value, 'VARCHAR'), 'DOUBLE')}`;
  const byDigits = `CASE ${tiny} ${firstSame([6, 7, 8].map(toDigits))} ELSE ${toDigits(9)} END`;
  // Arithmetic is much faster than text, and settles all but very large and very small values.
  return `coalesce(${byPlaces}, ${byDigits})`;
}
