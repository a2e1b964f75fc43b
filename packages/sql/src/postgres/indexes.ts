import { isNumeric, isTime } from '@imkit/engine';
import { canBeInfinite } from '../compile/column';
import { cast } from '../compile/context';
import { all } from '../compile/logic';
import type { FirstRows, IndexSql, JoinKey, StoredCondition } from '../index-sql';
import type { ColumnReference } from '../stored-table';
import { keyOf, keyTypeOf, storedCompare, storedIn } from './stored-text';

const MILLISECOND = "INTERVAL '1 millisecond'";

/** The SQL that lets PostgreSQL use its indexes and partitions. */
export const postgresIndexes: IndexSql = {
  storedIn,
  storedCompare,
  storedIsNull: (column) => (isOrdered(column) || isKey(column) ? isNull(column) : undefined),
  storedEquals,
  decimalLiteral: (digits, { sqlType }, bind) =>
    sqlType === 'money' ? cast(bind(digits, 'numeric'), 'MONEY') : bind(digits, 'numeric'),
  // The planner guesses that an equality of expressions keeps 1 row in 200, and this form 1 in 2.
  recheck: (condition) => `coalesce(${condition}, false)`,
  sortTerm(column, desc) {
    const hasNullsLast = column.isNotNull || desc === Boolean(column.sortsNullsLow);
    const isExact = isOrdered(column) && !mayNotBeFinite(column);
    return column.mayBeIndexed && isExact && hasNullsLast ? indexOrder(column, desc) : undefined;
  },
  firstRows,
  extreme: (column, end, read) =>
    isOrdered(column) && column.sqlType !== 'uuid'
      ? { sql: read(`${end}(${column.sql})`), condition: isFinite(column) }
      : undefined,
};

/** Whether a bare column sorts as its values do, apart from NaN and infinities. */
function isOrdered({ type, sortsExactly = false }: ColumnReference): boolean {
  return isNumeric(type) || isTime(type) || sortsExactly;
}

function isKey(column: ColumnReference): boolean {
  return column.type === 'boolean' || keyTypeOf(column) !== undefined;
}

function mayNotBeFinite(column: ColumnReference): boolean {
  return canBeInfinite(column) || column.mayBeNaN === true;
}

/** A range, which an index can serve. NaN sorts above infinity. */
function isFinite(column: ColumnReference): string | undefined {
  const { sql } = column;
  return mayNotBeFinite(column) ? `(${sql} > '-infinity' AND ${sql} < 'infinity')` : undefined;
}

function isNull(column: ColumnReference): string {
  const { sql } = column;
  if (!mayNotBeFinite(column)) return `${sql} IS NULL`;
  return `(${sql} IS NULL OR ${sql} = '-infinity' OR ${sql} >= 'infinity')`;
}

function indexOrder({ sql, sortsNullsLow = false }: ColumnReference, desc: boolean): string {
  return `${sql} ${desc ? 'DESC' : 'ASC'} NULLS ${desc === sortsNullsLow ? 'LAST' : 'FIRST'}`;
}

/**
 * An index has nulls and infinities at the wrong end, and tells apart values that are read as
 * equal. So it only finds the range that the first rows lie in. Rows that are read as null are
 * added if there are too few others.
 */
function firstRows({ column, desc, count, select }: FirstRows): string | undefined {
  if (!column.mayBeIndexed || !isOrdered(column)) return undefined;
  const { sql } = column;
  const values = select(isFinite(column) ?? `${sql} IS NOT NULL`, `${sql} AS value`);
  const edge = (sign: '-' | '+'): string =>
    `(SELECT ${widened(column, sign)} FROM first_values ORDER BY value${sign === '+' ? ' DESC' : ''} LIMIT 1)`;
  return [
    `WITH first_values AS MATERIALIZED (${values}\nORDER BY ${indexOrder(column, desc)} LIMIT ${count})`,
    select(`${sql} BETWEEN ${edge('-')} AND ${edge('+')}`),
    'UNION ALL',
    select(all([`(SELECT count(*) FROM first_values) < ${count}`, isNull(column)])),
  ].join('\n');
}

/** Moves `value` past all the stored values that are read as equal to it. */
function widened({ type, sqlType }: ColumnReference, sign: '-' | '+'): string {
  if (isTime(type) && type !== 'date') return `value ${sign} ${MILLISECOND}`;
  const isDecimal = type === 'number' && sqlType.startsWith('numeric');
  return isDecimal ? `value ${sign} abs(value) * 1e-15` : 'value';
}

function storedEquals(left: JoinKey, right: JoinKey): StoredCondition | undefined {
  const [a, b] = [left.column, right.column];
  if (!b) return undefined;
  const [from, to] = [a && keyTypeOf(a), keyTypeOf(b)];
  if (a && from && to && from.name === to.name && a.collation === b.collation)
    return { sql: `${keyOf(a)} = ${keyOf(b)}`, isExact: from.isExact && to.isExact };
  if (b.native && b.equalsExactly && b.collation) {
    // An index is used only for comparisons in its column's own collation.
    return {
      sql: `${b.sql} = (${cast(left.value(), 'TEXT')} COLLATE ${b.collation})`,
      isExact: true,
    };
  }
  if (a?.sqlType === 'money' && b.sqlType === 'money')
    return { sql: `${a.sql} = ${b.sql}`, isExact: true };
  const finite = a && (isFinite(a) ?? isFinite(b));
  if (!a || !finite || familyOf(a) !== familyOf(b)) return undefined;
  if (a.type === 'datetime' || a.type === 'timestamp') {
    const near = `${b.sql} BETWEEN ${a.sql} - ${MILLISECOND} AND ${a.sql} + ${MILLISECOND}`;
    return { sql: `${near} AND ${left.value()} = ${right.value()}`, isExact: true };
  }
  return { sql: all([`${a.sql} = ${b.sql}`, finite]), isExact: true };
}

/** A name that is the same for the types whose stored values are equal where their readings are. */
function familyOf({ type, sqlType, scale, isUnscaledDecimal }: ColumnReference): string {
  if (sqlType === 'money' || sqlType === 'real') return sqlType;
  return type === 'integer' || scale !== undefined || isUnscaledDecimal ? 'decimal' : type;
}
