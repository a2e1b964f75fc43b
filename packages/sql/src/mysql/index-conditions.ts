import { isTime, type Test, type Value } from '@imkit/engine';
import type { IndexSql } from '../index-sql';
import type { ColumnReference } from '../stored-table';
import { BINARY_TYPES } from './columns';
import { floatLiteral, integerLiteral, textLiteral } from './escape';
import { timeBound } from './time-bound';

// An exact test reads a column through functions, which hide it from its indexes. The conditions
// here are on the bare column, and may match more rows: 'paris' also finds 'Paris ' in most collations.

type NonNullValue = NonNullable<Value>;

/** With more values than this, one range from the least to the greatest replaces a range for each. */
const MAX_RANGES = 200;

/** The types without a collation whose text the server converts back, and the form of that text. */
const TEXT_FORMS: readonly [sqlType: RegExp, text: RegExp][] = [
  [/^uuid/, /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/],
  [/^inet/, /^[\da-f:.]+$/],
  [/^time\b/, /^-?\d+:[0-5]\d:[0-5]\d(\.\d+)?$/],
];

/** The MySQL dialect's conditions for indexes. */
export const indexSql: IndexSql = {
  storedSuperset,
  storedEquals({ column: left }, { column: right }) {
    const sql = left && right && bareEquality(left, right);
    return sql ? { sql, isExact: false } : undefined;
  },
};

function storedSuperset(column: ColumnReference, test: Test): string | undefined {
  const { sql, type, native, scale } = column;
  const isBare = native && scale === undefined;
  const isCast = type !== test.of.type && !(isTime(type) && isTime(test.of.type));
  if (isCast) return type === 'integer' ? integersOfTexts(sql, test) : undefined;
  if (isBare) return undefined;
  if (test.kind === 'like') return test.ignoreCase ? undefined : hasPrefix(column, test.pattern);
  if (test.kind === 'compare') {
    const { comparison, value } = test;
    if (comparison.startsWith('>')) return range(column, test, value, undefined);
    return range(column, test, undefined, value);
  }
  const values = test.values.filter((value) => value !== null);
  const listed = values.length > 0 ? isListed(column, test, values) : '1 = 0';
  if (values.length === test.values.length) return listed;
  // A date with a zero month or day reads as null too, and no range holds just those.
  return listed && !isTime(type) ? `(${listed} OR ${sql} IS NULL)` : undefined;
}

/** An equality of bare columns that holds wherever their values are equal. */
function bareEquality(left: ColumnReference, right: ColumnReference): string | undefined {
  if (left.type !== right.type || right.native) return undefined;
  if (right.collation && (left.collation || left.native)) {
    const isAlike = left.collation === right.collation;
    return `${isAlike ? left.sql : inCollation(left.sql, right.collation)} = ${right.sql}`;
  }
  // Times that differ only in microseconds are equal, and so are all booleans but 0.
  const isExact = /^(date$|datetime$|timestamp$|uuid|inet|year|(var)?binary)/.test(right.sqlType);
  return isExact && left.sqlType === right.sqlType ? `${left.sql} = ${right.sql}` : undefined;
}

function isListed(
  column: ColumnReference,
  test: Test,
  values: readonly NonNullValue[],
): string | undefined {
  const { sql, type } = column;
  if (type === 'string') return isListedText(column, values.map(String));
  if (type === 'boolean')
    return `(${values.map((value) => `${sql} ${value ? '<>' : '='} 0`).join(' OR ')})`;
  const sorted = values.toSorted((a, b) => Number(a) - Number(b));
  if (type !== 'integer' && sorted.length > MAX_RANGES)
    return range(column, test, sorted[0], sorted.at(-1));
  const ranges = sorted.map((value) => range(column, test, value, value));
  return ranges.includes(undefined) ? undefined : `(${ranges.join(' OR ')})`;
}

/** A condition that holds for every value from `least` to `greatest`, where each is given. */
function range(
  column: ColumnReference,
  { of }: Test,
  least: NonNullValue | undefined,
  greatest: NonNullValue | undefined,
): string | undefined {
  const { sql, type, sqlType, isFloat32 } = column;
  const bound = (value: NonNullValue, direction: 1 | -1): string | undefined => {
    if (isTime(type)) return timeBound(column, of, Number(value), direction);
    const comparison = direction < 0 ? '>=' : '<=';
    if (type === 'integer') {
      // A YEAR column takes a number below 100 for a year near 2000.
      const isMisread = sqlType.startsWith('year') && Number(value) < 100;
      return isMisread ? undefined : `${sql} ${comparison} ${integerLiteral(BigInt(value))}`;
    }
    if (type !== 'number') return undefined;
    // The stored number may lie just past the float that it is read as.
    const number = Number(value);
    const margin = isFloat32
      ? Math.abs(number) * 2 ** -22 + 2 ** -149
      : Math.abs(number) * 2 ** -51;
    const edge = number + direction * margin;
    return Number.isFinite(edge) ? `${sql} ${comparison} ${floatLiteral(edge)}` : undefined;
  };
  const bounds = [
    least !== undefined && bound(least, -1),
    greatest !== undefined && bound(greatest, 1),
  ];
  return bounds.filter(Boolean).join(' AND ') || undefined;
}

function isListedText(column: ColumnReference, texts: readonly string[]): string | undefined {
  const { sql, sqlType, collation } = column;
  if (collation)
    return isIn(
      sql,
      texts.map((text) => inCollation(textLiteral(text), collation)),
    );
  if (BINARY_TYPES.test(sqlType)) {
    const valid = texts.filter((text) => /^([\dA-F]{2})*$/.test(text));
    return isIn(
      sql,
      valid.map((digits) => `X'${digits}'`),
    );
  }
  const [, form] = TEXT_FORMS.find(([pattern]) => pattern.test(sqlType)) ?? [];
  return form && isIn(sql, texts.filter((text) => form.test(text)).map(textLiteral));
}

/** For a key that is stored as an integer, and declared as a string. */
function integersOfTexts(sql: string, test: Test): string | undefined {
  if (test.kind !== 'in' || test.of.type !== 'string' || test.values.includes(null))
    return undefined;
  const valid = test.values.map(String).filter((text) => /^-?\d{1,65}$/.test(text));
  return isIn(sql, valid);
}

/**
 * Matches a pattern's plain start, up to its last ASCII letter or digit. The server's index range for
 * `ab%` misses rows in which a tab or an emoji follows `ab`, but that for `a%` holds them.
 */
function hasPrefix({ sql, collation }: ColumnReference, pattern: string): string | undefined {
  const [prefix] = /^[^%_\\]+(?=[A-Za-z\d])/.exec(pattern) ?? [];
  if (!prefix || !collation) return undefined;
  return `${sql} LIKE ${inCollation(textLiteral(`${prefix}%`), collation)}`;
}

function isIn(sql: string, literals: readonly string[]): string {
  return literals.length > 0 ? `${sql} IN (${literals.join(', ')})` : '1 = 0';
}

/** A character that the character set lacks becomes a question mark, where a literal would fail. */
function inCollation(text: string, collation: string): string {
  return `(CONVERT(${text} USING ${collation.split('_')[0]}) COLLATE ${collation})`;
}
