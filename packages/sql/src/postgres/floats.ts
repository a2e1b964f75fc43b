import type { Operator } from '@imkit/engine';

// PostgreSQL raises an error when a float overflows or underflows. These functions compute the size
// of a result as a NUMERIC first, to avoid that.

/** The magnitudes just inside those at which a float underflows and overflows. */
const FLOAT_LIMITS = 'ARRAY[2.4703282293e-324, 1.797693134862e308]';

/** Past this many characters, repeating a value costs more than a subquery that names it. */
const MAX_REPEATED = 400;

/** SQL that is `result` if a NUMERIC fits in a float, zero on underflow, and null on overflow. */
function ifFitsFloat(numeric: string, result: string): string {
  return `CASE width_bucket(abs(${numeric}), ${FLOAT_LIMITS}) WHEN 0 THEN 0 WHEN 1 THEN ${result} END`;
}

/** The float nearest to a NUMERIC. */
export function nearestFloat(numeric: string): string {
  return ifFitsFloat(numeric, `CAST(${numeric} AS FLOAT8)`);
}

/** A float as a NUMERIC. A direct cast would keep only 15 digits. */
export function exactNumeric(float: string): string {
  return `CAST(CAST(${float} AS TEXT) AS NUMERIC)`;
}

/** Arithmetic that gives null or zero where PostgreSQL's own would fail. */
export function operate(left: string, operator: Operator, operand: string): string {
  const right = operator === '/' ? `nullif(${operand}, 0)` : operand;
  const result = `${left} ${operator} ${right}`;
  const size = operator === '+' || operator === '-' ? '< 1e150' : 'BETWEEN 1e-150 AND 1e150';
  const estimate = `CAST(${left} AS NUMERIC) ${operator} CAST(${right} AS NUMERIC)`;
  return `CASE WHEN abs(${left}) ${size} AND abs(${right}) ${size} THEN ${result} ELSE ${ifFitsFloat(estimate, result)} END`;
}

/**
 * Binds two long operands to names in a subquery. OFFSET 0 stops the planner from inlining them.
 */
export function shareOperands(
  left: string,
  right: string,
  use: (a: string, b: string) => string,
): string {
  if (left.length + right.length <= MAX_REPEATED) return use(left, right);
  return `(SELECT ${use('a', 'b')} FROM (SELECT ${left} AS a, ${right} AS b OFFSET 0) AS operands)`;
}

/**
 * Formats a finite float as JavaScript does. PostgreSQL switches to an exponent sooner for both
 * small and large numbers.
 */
export function floatText(float: string): string {
  const plain = `abs(${float}) >= 1e-6 AND abs(${float}) < 1e21 OR ${float} = 0`;
  return `CASE WHEN ${plain} THEN CAST(${exactNumeric(float)} AS TEXT) ELSE replace(CAST(${float} AS TEXT), 'e-0', 'e-') END`;
}

/**
 * Reads a REAL as its shortest decimal. PostgreSQL's own text avoids a decimal that is halfway
 * between two floats, such as 3e10, so large values are rounded to more and more digits instead.
 */
export function widenFloat(real: string): string {
  const text = `CAST(CAST(${real} AS TEXT) AS FLOAT8)`;
  const cases = [6, 7, 8].map((digits) => {
    const rounded = `to_char(CAST(${real} AS FLOAT8), '9.${'9'.repeat(digits - 1)}EEEE')`;
    return `WHEN CAST(${rounded} AS REAL) = ${real} THEN CAST(${rounded} AS FLOAT8)`;
  });
  const isLarge = `abs(${real}) > ${2 ** 24} AND abs(${real}) < 'infinity'`;
  return `CASE WHEN (${isLarge}) IS NOT TRUE THEN ${text} ${cases.join(' ')} ELSE ${text} END`;
}
