import { isTime } from '@imkit/engine';
import { cast } from '../compile/context';
import { quoteName } from '../compile/quote-name';
import { storable } from '../compile/relation';
import type { Dialect, ListedColumn, DialectContext } from '../dialect';
import { standardTime } from './time';

/** What the SQL standard leaves to each database. */
type Unsettled =
  | 'types'
  | 'isFinite'
  | 'vectorText'
  | 'convert'
  | 'binary'
  | 'matches'
  | 'timeOrNull'
  | 'timeOfEpoch'
  | 'timeOfInstant'
  | 'instantOfTime'
  | 'floatSum'
  | 'listed';

/** The SQL that most databases share. A dialect spreads this, and overrides where it differs. */
export const standardDialect: Omit<Dialect, Unsettled> = {
  ...standardTime,
  placeholder: (position) => `$${position}`,
  integer: (value, { dialect: { types }, bind }) =>
    cast(bind(String(value)), BigInt.asIntN(64, value) === value ? types.bigint : types.integer),
  float: (value, { dialect, bind }) => cast(bind(String(value)), dialect.types.number),
  oneZero: (value) => value,
  operate: (left, operator, right) => `(${left} ${operator} ${right})`,
  share: (left, right, use) => use(left, right),
  not: (condition) => `(${condition}) IS NOT TRUE`,

  lower: (text) => `lower(${text})`,
  like: (text, pattern) => `${text} LIKE ${pattern}`,
  substring: (text, start, length) => `substring(${text}, ${start}, ${length})`,

  over: (value, condition) => (call) =>
    condition ? `${call(value)} FILTER (WHERE ${condition})` : call(value),
  countDistinct: (over) => over((value) => `count(DISTINCT ${value})`),
  extreme: (over, end) => over((value) => `${end}(${value})`),
  // Through text, a sum is rounded once. DuckDB's direct cast can be off by a thousand past 2^53.
  exactSum: (over) => `CAST(CAST(${over((value) => `sum(${value})`)} AS TEXT) AS DOUBLE PRECISION)`,
  percentile: (over, fraction) =>
    over((value) => `percentile_cont(${fraction}) WITHIN GROUP (ORDER BY ${value})`),
  // A covariance with itself overflows to infinity, where a variance fails the statement.
  variance: (over, of) => over((value) => `covar_${of}(${value}, ${value})`),
  decimal: (value, scale) => cast(value, `DECIMAL(38, ${scale})`),

  quoteName,
  read({ sql, type, native, scale }, { dialect }) {
    if (type === 'timestamp') return dialect.timeOfInstant(sql);
    if (type === 'vector' && !native) return dialect.vectorText(sql);
    return native && scale === undefined ? sql : cast(sql, dialect.types[type]);
  },
  join: (type) => `${type} JOIN`,
  same: (left, right) => `${left} IS NOT DISTINCT FROM ${right}`,
};

/**
 * `listed` for a database whose `unnest` calls run side by side. Each column is bound as one array
 * of texts, between the brackets that the database reads, however long it is.
 */
export function unnested(open: string, close: string): Dialect['listed'] {
  const list = ({ type, values }: ListedColumn, context: DialectContext): string => {
    const { dialect, bind } = context;
    const { types } = dialect;
    const items = values.map((value) =>
      value === null ? 'NULL' : `"${String(value).replace(/["\\]/g, '\\$&')}"`,
    );
    const text = `unnest(${cast(bind(open + items.join() + close), `${types.string}[]`)})`;
    if (isTime(type)) return storable(dialect.timeOfEpoch(cast(text, types.bigint)), type, context);
    // A join on the widest integers would have to widen every key of its other side.
    const isNarrow = type === 'integer' && values.every((value) => typeof value !== 'string');
    return cast(text, types[isNarrow ? 'bigint' : type]);
  };
  return (columns, context) =>
    `SELECT ${columns.map((each) => `${list(each, context)} AS ${quoteName(each.name)}`).join(', ')}`;
}
