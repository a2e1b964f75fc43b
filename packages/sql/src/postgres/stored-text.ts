import { cast } from '../compile/context';
import { all, any } from '../compile/logic';
import type { IndexSql } from '../index-sql';
import { isIPv4, isIPv6, isUuid } from '../remote/value-formats';
import type { ColumnReference } from '../stored-table';
import { arrayText } from './array-text';

/** How to compare a column that is read as text in its own type. */
interface KeyType {
  readonly name: string;
  /** Whether a column of the type could be read as this text. */
  readonly accepts: (text: string) => boolean;
  /** Whether equal values are always read as the same text. */
  readonly isExact: boolean;
}

const CLOCK = /^(([01]\d|2[0-3]):[0-5]\d:[0-5]\d(\.\d{0,5}[1-9])?|24:00:00)$/;

/** The type in which an index on a column compares. Undefined if there is none but text. */
export function keyTypeOf(column: ColumnReference): KeyType | undefined {
  const { sqlType, customType, native, equalsExactly = false } = column;
  const type = (name: string, accepts: KeyType['accepts'], isExact = true): KeyType => ({
    name,
    accepts,
    isExact,
  });
  if (column.type !== 'string') return undefined;
  if (customType) return type(customType, () => true, column.labels !== undefined);
  if (native) return type('text', () => true, equalsExactly);
  switch (sqlType.replace(/\(\d+\)/, '')) {
    case 'uuid':
      return type('uuid', isUuid);
    case 'character':
    case 'bpchar':
      return type('bpchar', (text) => !text.endsWith(' '), equalsExactly);
    case 'inet':
    case 'cidr':
      return type('inet', isNetwork, false);
    case 'macaddr':
      return type('macaddr', (text) => /^([\da-f]{2}:){5}[\da-f]{2}$/.test(text));
    case 'bytea':
      return type('bytea', (text) => /^\\x[\da-f]*$/.test(text) && text.length % 2 === 0);
    case 'time without time zone':
      return type('time', (text) => CLOCK.test(text));
    default:
      return undefined;
  }
}

/** The column, ready to compare in its key type. A domain over an enum has no operators. */
export function keyOf({ sql, customType }: ColumnReference): string {
  return customType ? cast(sql, customType) : sql;
}

/** Values are bound in the column's type, since only constants select a partial index. */
export const storedIn: NonNullable<IndexSql['storedIn']> = (column, values, bind) => {
  const type = keyTypeOf(column);
  if (!type || (column.native && type.isExact)) return undefined;
  const key = keyOf(column);
  const labels = column.labels && new Set(column.labels);
  const valid = values.filter((value) => labels?.has(value) ?? type.accepts(value));
  const parts = [];
  // Only `=` lets an index on several columns also give the order of the next one.
  if (valid.length === 1) parts.push(`${key} = ${bind(valid[0]!, type.name)}`);
  if (valid.length > 1) parts.push(`${key} = ANY(${bind(arrayText(valid), `${type.name}[]`)})`);
  const unknown = labels ? values.filter((value) => !labels.has(value)) : [];
  if (unknown.length > 0) {
    // A label may have been added since the table was described.
    const listed = bind(arrayText(unknown), 'text[]');
    const current = `unnest(enum_range(${cast('NULL', type.name)})) AS labels (label)`;
    const select = (output: string): string =>
      `(SELECT ${output} FROM ${current} WHERE CAST(label AS TEXT) = ANY(${listed}))`;
    // The range tells the planner to expect few rows, so that it picks the index.
    const range = `${key} BETWEEN ${select('min(label)')} AND ${select('max(label)')}`;
    parts.push(all([range, `${key} = ANY(ARRAY${select('label')})`]));
  }
  return { sql: any(parts), isExact: type.isExact || parts.length === 0 };
};

/** Compares a bare column that sorts as its text does. */
export const storedCompare: NonNullable<IndexSql['storedCompare']> = (
  column,
  comparison,
  value,
  bind,
) => {
  const type = keyTypeOf(column);
  if (!column.sortsExactly || !type?.accepts(value)) return undefined;
  return `${column.sql} ${comparison} ${bind(value, type.name)}`;
};

function isNetwork(text: string): boolean {
  const [, address = '', bits] = /^(.+)\/(0|[1-9]\d{0,2})$/.exec(text) ?? [];
  return isIPv4(address) ? Number(bits) <= 32 : isIPv6(address) && Number(bits) <= 128;
}
