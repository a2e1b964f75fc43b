import type { Operator } from '@imkit/engine';
import { cast } from '../compile/context';
import { floatLiteral } from './escape';

// MySQL raises an error when a float overflows. These functions first compute a result's size from
// operands that are scaled by a power of two, which is exact.

/** Past this many characters, repeating a value costs more than a subquery that names it. */
const MAX_REPEATED = 2000;

/** SQL for a power of two. */
export function twoToThe(exponent: number): string {
  return floatLiteral(2 ** exponent);
}

/** Arithmetic that gives null where MySQL's own would fail. */
export function operate(left: string, operator: Operator, right: string): string {
  return `CASE WHEN ${fits(left, operator, right)} THEN ${left} ${operator} ${right} END`;
}

function fits(left: string, operator: Operator, right: string): string {
  const [down, up] = [twoToThe(-512), twoToThe(512)];
  if (operator === '*') return `abs((${left} * ${down}) * (${right} * ${down})) < 1`;
  if (operator === '/') return `abs(${left}) * ${down} < least(abs(${right}), 1) * ${up}`;
  return `abs(${left} * 5e-1 ${operator} ${right} * 5e-1) < ${twoToThe(1023)}`;
}

/** Binds two long operands to names. In MariaDB, no other table can refer to the outer row. */
export function shareOperands(
  left: string,
  right: string,
  use: (a: string, b: string) => string,
): string {
  if (left.length + right.length <= MAX_REPEATED) return use(left, right);
  const columns = "COLUMNS (a DOUBLE PATH '$[0]', b DOUBLE PATH '$[1]')";
  const operands = `JSON_TABLE(JSON_ARRAY(${left}, ${right}), '$' ${columns}) AS operands`;
  return `(SELECT ${use('operands.a', 'operands.b')} FROM ${operands})`;
}

/**
 * Reads a FLOAT as its shortest decimal, by rounding it to more and more digits until that gives the
 * same float. MySQL's own text for it has only six digits.
 */
export function widenFloat(value: string): string {
  const exact = cast(value, 'DOUBLE');
  const toDigits = (digits: number): string => {
    const exponent = cast(`floor(log10(abs(${exact}))) - ${digits - 1}`, 'SIGNED');
    const whole = cast(`round(${exact} / pow(10, ${exponent}))`, 'SIGNED');
    return cast(`concat(${whole}, 'e', ${exponent})`, 'DOUBLE');
  };
  const shorter = [6, 7, 8]
    .map(toDigits)
    .map((decimal) => `WHEN ${cast(decimal, 'FLOAT')} = ${exact} THEN ${decimal}`);
  return `CASE WHEN ${exact} = 0 THEN 0e0 ${shorter.join(' ')} ELSE ${toDigits(9)} END`;
}

/** Formats a float without an exponent from 1e-6 up to 1e21, as JavaScript does. */
export function floatText(float: string): string {
  const isPlain = `abs(${float}) >= 1e-6 AND abs(${float}) < 1e21`;
  const digits = `trim(TRAILING '.' FROM trim(TRAILING '0' FROM ${cast(float, 'DECIMAL(65, 30)')}))`;
  return `CASE WHEN ${isPlain} THEN ${digits} ELSE ${cast(`${float} + 0e0`, 'CHAR')} END`;
}
