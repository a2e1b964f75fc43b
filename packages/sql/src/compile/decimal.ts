import type { StoredCondition } from '../index-sql';
import type { ColumnReference } from '../stored-table';
import { cast, type CompileContext, type ValueTest } from './context';
import { all, any } from './logic';

/** Distinct decimals of up to this many digits are also distinct as floats. */
const FLOAT_DIGITS = 15;

/** A decimal differs from the float that it is read as by well under this fraction of itself. */
const MARGIN = 2 ** -48;

/** A longer list is found through this many ranges, each of which holds several values. */
const MAX_RANGES = 100;

/** Whether exactly one of a column's decimals is read as the value. */
export function fitsDecimal(value: number, { precision = 0, scale }: ColumnReference): boolean {
  if (scale === undefined || scale > FLOAT_DIGITS) return false;
  const limit = 10 ** (Math.min(precision, FLOAT_DIGITS) - scale);
  return Math.abs(value) < limit && Number(value.toFixed(scale)) === value;
}

/** Binds digits as a literal to compare with a decimal column. */
export function decimalLiteral(
  digits: string,
  column: ColumnReference,
  { dialect, bind }: CompileContext,
): string {
  return dialect.decimalLiteral?.(digits, column, bind) ?? cast(bind(digits), column.sqlType);
}

/**
 * The ranges of a decimal column that hold every row that passes a test. Many decimals may be read
 * as one float, so each range is a little wider than its value. Undefined if none is needed.
 */
export function decimalRange(
  test: ValueTest,
  column: ColumnReference,
  context: CompileContext,
): StoredCondition | undefined {
  if (column.type !== 'number' || (column.scale === undefined && !column.isUnscaledDecimal))
    return undefined;
  const values = (test.kind === 'in' ? test.values : [test.value]).map(Number);
  if (values.every((value) => fitsDecimal(value, column))) return undefined;

  function bound(comparison: '>=' | '<=', value: number): string[] {
    const margin = Math.abs(value) * (comparison === '>=' ? -MARGIN : MARGIN);
    const digits = digitsOf(value + margin, column);
    return digits ? [`${column.sql} ${comparison} ${decimalLiteral(digits, column, context)}`] : [];
  }
  if (test.kind === 'compare') {
    const [sql] = bound(test.comparison.startsWith('<') ? '<=' : '>=', values[0]!);
    return sql ? { sql, isExact: false } : undefined;
  }
  values.sort((a, b) => a - b);
  const size = Math.ceil(values.length / MAX_RANGES);
  const ranges = [];
  for (let first = 0; first < values.length; first += size) {
    const last = Math.min(first + size, values.length) - 1;
    ranges.push(all([...bound('>=', values[first]!), ...bound('<=', values[last]!)]));
  }
  return { sql: any(ranges), isExact: false };
}

/**
 * A bound's digits, or undefined if the column's type cannot hold it. Cutting it to the column's
 * scale moves it past no stored value.
 */
function digitsOf(bound: number, { precision = 0, scale }: ColumnReference): string | undefined {
  if (scale === undefined) return Number.isFinite(bound) ? String(bound) : undefined;
  const units = Math.trunc(Math.abs(bound) * 10 ** scale);
  if (!Number.isFinite(units)) return undefined;
  const whole = String(BigInt(units));
  if (whole.length > precision) return undefined;
  const digits = whole.padStart(scale + 1, '0');
  const point = digits.length - scale;
  const fraction = scale > 0 ? `.${digits.slice(point)}` : '';
  return `${bound < 0 ? '-' : ''}${digits.slice(0, point)}${fraction}`;
}
