import { isTime, type Value } from '@imkit/engine';
import { cast } from '../compile/context';
import { quoteName } from '../compile/quote-name';
import { toStoredForm } from '../compile/relation';
import type { Dialect, ValuesColumn, DialectContext } from '../dialect';
import type { Bind } from '../index-sql';
import { standardTime } from './time';

/** The members that have no standard form, which each dialect must define. */
type DatabaseSpecific =
  | 'types'
  | 'isFinite'
  | 'widenFloat'
  | 'widenFloats'
  | 'vectorText'
  | 'convert'
  | 'binaryCollation'
  | 'matches'
  | 'capture'
  | 'timeOrNull'
  | 'timeOfEpoch'
  | 'timeOfInstant'
  | 'instantOfTime'
  | 'floatSum'
  | 'selectValues';

/** The SQL that most databases share. A dialect spreads this, and overrides where it differs. */
export const standardDialect: Omit<Dialect, DatabaseSpecific> = {
  ...standardTime,
  placeholder: (position) => `$${position}`,
  integer: (value, { dialect: { types }, bind }) =>
    cast(bind(String(value)), BigInt.asIntN(64, value) === value ? types.bigint : types.integer),
  float: (value, { dialect, bind }) => cast(bind(String(value)), dialect.types.number),
  normalizeZero: (value) => value,
  operate: (left, operator, right) => `(${left} ${operator} ${right})`,
  shareOperands: (left, right, use) => use(left, right),
  not: (condition) => `(${condition}) IS NOT TRUE`,

  lower: (text) => `lower(${text})`,
  like: (text, pattern) => `${text} LIKE ${pattern}`,
  substring: (text, start, length) => `substring(${text}, ${start}, ${length})`,

  aggregator: (value, condition) => (call) =>
    condition ? `${call(value)} FILTER (WHERE ${condition})` : call(value),
  countDistinct: (aggregator) => aggregator((value) => `count(DISTINCT ${value})`),
  minOrMax: (aggregator, end) => aggregator((value) => `${end}(${value})`),
  // Casting through text rounds only once. DuckDB's direct cast can be off by a thousand past 2^53.
  exactSum: (aggregator) =>
    `CAST(CAST(${aggregator((value) => `sum(${value})`)} AS TEXT) AS DOUBLE PRECISION)`,
  percentile: (aggregator, fraction) =>
    aggregator((value) => `percentile_cont(${fraction}) WITHIN GROUP (ORDER BY ${value})`),
  // The covariance of a value with itself overflows to infinity, where a variance raises an error.
  variance: (aggregator, of) => aggregator((value) => `covar_${of}(${value}, ${value})`),
  decimal: (value, scale) => cast(value, `DECIMAL(38, ${scale})`),

  quoteName,
  readStored({ sql, type, native, scale, isFloat32 }, { dialect }) {
    if (type === 'timestamp') return dialect.timeOfInstant(sql);
    if (type === 'vector' && !native)
      return dialect.vectorText(isFloat32 ? dialect.widenFloats(sql) : sql);
    if (isFloat32) return dialect.widenFloat(sql);
    return native && scale === undefined ? sql : cast(sql, dialect.types[type]);
  },
  join: (type) => `${type} JOIN`,
  nullSafeEquals: (left, right) => `${left} IS NOT DISTINCT FROM ${right}`,
};

/**
 * Builds `selectValues` for a database that zips the `unnest` calls of one SELECT. Each column is
 * bound as a single array of strings, however long. `bindTexts` binds that array.
 */
export function selectByUnnest(
  bindTexts: (values: readonly Value[], bind: Bind) => string,
): Dialect['selectValues'] {
  const list = ({ type, values }: ValuesColumn, context: DialectContext): string => {
    const { dialect, bind } = context;
    const { types } = dialect;
    const text = `unnest(${bindTexts(values, bind)})`;
    if (isTime(type))
      return toStoredForm(dialect.timeOfEpoch(cast(text, types.bigint)), type, context);
    // Prefers BIGINT, since a join on the widest integer type must widen every key of its other
    // side.
    const isNarrow = type === 'integer' && values.every((value) => typeof value !== 'string');
    return cast(text, types[isNarrow ? 'bigint' : type]);
  };
  return (columns, context) =>
    `SELECT ${columns.map((each) => `${list(each, context)} AS ${quoteName(each.name)}`).join(', ')}`;
}
