import { isTime } from '@imkit/engine';
import type { IndexSql, StoredCondition } from '../index-sql';
import { isIPv4, isIPv6, isUuid } from '../remote/value-formats';
import type { ColumnReference } from '../stored-table';
import { textLiteral } from './escape';

/** The SQL that lets ClickHouse use its sort keys, partitions and skipping indexes. */
export const clickhouseIndexes = {
  storedIn(column, values) {
    const { sql, sqlType } = column;
    if (sqlType.startsWith('Enum')) {
      // ClickHouse skips text that is no label, but may take digits for a label's number.
      return isListed(sql, values, areLabels(values, column));
    }
    if (sqlType === 'UUID') return isListed(sql, values.filter(isUuid));
    if (sqlType === 'IPv4') return isListed(sql, values.filter(isIPv4));
    if (sqlType === 'IPv6') return isListed(sql, values.filter(isIPv6), false);
    const [, size] = /^FixedString\((\d+)\)$/.exec(sqlType) ?? [];
    if (!size) return undefined;
    // It is read without the zero bytes that pad it.
    const padded = values.flatMap((value) => {
      const padding = Number(size) - new TextEncoder().encode(value).length;
      return padding < 0 || value.endsWith('\0') ? [] : value + '\0'.repeat(padding);
    });
    return isListed(sql, padded);
  },
  storedIsNull: (column) =>
    isSortable(column) || /^(UUID|Enum|FixedString|IPv)/.test(column.sqlType)
      ? `isNull(${column.sql})`
      : undefined,
  storedEquals: ({ column: a }, { column: b }) =>
    a?.sqlType === 'UUID' && b?.sqlType === 'UUID'
      ? { sql: `${a.sql} = ${b.sql}`, isExact: true }
      : undefined,
  sortTerm(column, desc) {
    const key = sortKeyOf(column);
    return key && `${key}${desc ? ' DESC' : ''} NULLS LAST`;
  },
  // Of no rows, these aggregates give zero. Their forms that give null do not use a part's index.
  extreme: (column, end, read) =>
    isSortable(column)
      ? { sql: `if(count() = 0, NULL, ${read(`${end}(${column.sql})`)})` }
      : undefined,
} satisfies IndexSql;

/** Whether all of the values were labels of an Enum column when its table was described. */
export function areLabels(values: readonly string[], { sqlType }: ColumnReference): boolean {
  const items = `, ${sqlType.slice(sqlType.indexOf('(') + 1)}`;
  return values.every((value) => items.includes(`, '${value.replace(/['\\]/g, '\\$&')}' = `));
}

function isListed(sql: string, values: readonly string[], isExact = true): StoredCondition {
  if (values.length === 0) return { sql: '1 = 0', isExact: true };
  return { sql: `${sql} IN (${values.map(textLiteral).join(', ')})`, isExact };
}

/** Whether a bare column sorts as its values do. A float does not, since NaN is read as null. */
function isSortable({ type, native, scale }: ColumnReference): boolean {
  return native && (type !== 'number' || scale !== undefined);
}

/** A function of the column that a sort key can serve, without a time's sub-millisecond digits. */
function sortKeyOf(column: ColumnReference): string | undefined {
  const { sql, sqlType, type } = column;
  if (!isSortable(column)) return undefined;
  return isTime(type) && /^DateTime64\([4-9]/.test(sqlType) ? `toStartOfMillisecond(${sql})` : sql;
}
