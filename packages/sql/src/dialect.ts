import type { FieldType, Operator, TimeBucket, TimePart, Value } from '@imkit/engine';
import type { Bind, IndexSql } from './index-sql';
import type { ColumnReference } from './stored-table';

/**
 * Builds an aggregate over a fixed value and row filter. `call` writes the aggregate function:
 * ``aggregator((value) => `sum(${value})`)``.
 */
export type SqlAggregator = (call: (value: string) => string) => string;

/** A column of a virtual table, whose values are listed in the scan. */
export interface ValuesColumn {
  readonly name: string;
  readonly type: FieldType;
  readonly values: readonly Value[];
}

/** The left side of a comparison, and a function that writes literals for its right side. */
export interface Comparand {
  readonly sql: string;
  readonly literal: (value: NonNullable<Value>) => string;
  /** An extra condition that rows must meet, if the bare column can hold NaN or an infinity. */
  readonly isFinite?: string | undefined;
}

/** What a dialect's methods need of the statement that is being compiled. */
export interface DialectContext {
  /** The whole dialect, so that a shared method calls the database's overrides of the others. */
  readonly dialect: Dialect;
  /** Binds a value and returns its placeholder, which must then appear in the statement. */
  readonly bind: Bind;
}

/**
 * The SQL that differs between databases. Arguments and results are SQL text. A "time" is a date
 * or a timestamp without a zone, read as UTC; an "instant" is a timestamp with one.
 */
export interface Dialect extends ValueSql, TextSql, TimeSql, AggregateSql, TableSql, IndexSql {}

interface ValueSql {
  /**
   * For each field type, the SQL type that holds all of its values. `bigint` is a 64-bit integer.
   */
  readonly types: Readonly<Record<FieldType | 'bigint', string>>;
  /** The placeholder for a parameter, numbered from 1. A placeholder may appear many times. */
  placeholder(position: number, sqlType?: string): string;
  /** Writes a string literal. If this is set, values are inlined and no parameters are sent. */
  readonly inlineText?: (text: string) => string;
  integer(value: bigint, context: DialectContext): string;
  float(value: number, context: DialectContext): string;
  /** Whether a float or a time is neither NaN nor infinite. Undefined if it always is. */
  isFinite(value: string, type: FieldType): string | undefined;
  /** Converts -0 to 0, so that both fall into one group. */
  normalizeZero(value: string): string;
  /** Arithmetic on floats, which never fails. A result that is not finite may be null. */
  operate(left: string, operator: Operator, right: string): string;
  /** Lets `use` repeat two operands without their SQL multiplying at each level of nesting. */
  shareOperands(left: string, right: string, use: (left: string, right: string) => string): string;
  /** Whether a value is among some items. Set it if long IN lists, or many, are slow to plan. */
  readonly listContains?: (items: readonly string[], value: string) => string;
  /** Hides a condition's parts from the optimizer. Set it if a long AND or OR is slow to plan. */
  readonly isolate?: (condition: string) => string;
  /** True where a condition is false or null. */
  not(condition: string): string;
  /** Reads a 32-bit float as the shortest decimal that rounds to it: 0.7, not 0.699999988. */
  widenFloat(value: string): string;
  /** `widenFloat` for each item of a list. */
  widenFloats(list: string): string;
  /** Formats a stored array of numbers as `JSON.stringify` does. */
  vectorText(list: string): string;
  /** Converts a value from one field type to another. */
  convert(value: string, from: FieldType, to: FieldType): string;
}

interface TextSql {
  /** Makes text compare by code point, whatever the column's collation. */
  binaryCollation(text: string): string;
  /** Lowercases each character independently of its neighbours. */
  lower(text: string): string;
  /** Whether text matches a LIKE pattern whose escape character is the backslash. */
  like(text: string, pattern: string, hasEscapes: boolean): string;
  /**
   * Set it if LIKE can take exponential time. A pattern with several `%` then goes to `matches`,
   * which must be RE2.
   */
  readonly likeBacktracks?: boolean;
  /** The bytes of a text. With it, a result's text is bounded in SQL, by a window function. */
  readonly byteLength?: (text: string) => string;
  /** Whether text matches a regular expression. */
  matches(text: string, pattern: string): string;
  /** The text that a group of a regular expression captures. `group` counts from 1. */
  capture(text: string, pattern: string, group: number): string;
  /** Joins texts. Set it if the database has no `||` for that. */
  readonly concat?: (texts: readonly string[]) => string;
  /** A substring. `start` counts from 1. */
  substring(text: string, start: number, length: number): string;
}

interface TimeSql {
  /** Parses `yyyy-MM-dd HH:mm:ss.SSS`. The result is null if the date does not exist. */
  timeOrNull(text: string): string;
  timeOfEpoch(milliseconds: string): string;
  timeOfInstant(instant: string): string;
  instantOfTime(time: string): string;
  /** The local time in a zone at an instant. `zone` is SQL for the name `timeZone`. */
  wallClock(instant: string, zone: string, timeZone: string): string;
  /** The instant of a local time in a zone. If that time occurs twice, it is the later one. */
  instantOfWallClock(localTime: string, zone: string, timeZone: string): string;
  /** Truncates a time to milliseconds. */
  toMilliseconds(time: string): string;
  /** The start of the bucket that holds a time, with no zone conversion. */
  truncate(time: string, bucket: TimeBucket): string;
  addSeconds(time: string, count: number): string;
  extract(part: TimePart, time: string): string;
  /** Compares a time column with `times`, in epoch milliseconds, in a way that can use an index. */
  timeComparand(
    column: ColumnReference,
    context: DialectContext,
    times: readonly number[],
  ): Comparand;
  /** The database's name for a time zone. Set it if the database may lack former names. */
  readonly zoneName?: (timeZone: string) => string;
}

interface AggregateSql {
  /**
   * An aggregator for a value, or `*`, in the rows that meet a condition. A sum of no rows is null.
   */
  aggregator(value: string, condition: string | undefined): SqlAggregator;
  /** Replaces `aggregator` in a SELECT of many aggregates, if that is slow with their conditions. */
  readonly wideAggregator?: AggregateSql['aggregator'];
  countDistinct(aggregator: SqlAggregator): string;
  minOrMax(aggregator: SqlAggregator, end: 'min' | 'max', type: FieldType): string;
  /** Sums integers or decimals of the type `sqlType` exactly, then rounds to the nearest float. */
  exactSum(aggregator: SqlAggregator, sqlType: string): string;
  /** A sum of floats that compensates for rounding errors. */
  floatSum(aggregator: SqlAggregator): string;
  /** The exact percentile of floats, interpolated, at a fraction from 0 to 1. */
  percentile(aggregator: SqlAggregator, fraction: string): string;
  /** The variance of floats. On overflow it is infinite or null. */
  variance(aggregator: SqlAggregator, of: 'pop' | 'samp'): string;
  /** Rounds a float to the nearest decimal of a scale. */
  decimal(value: string, scale: number): string;
}

/** The SQL that reads the elements of lists. */
export interface ListSql {
  /** A column's list as an array of texts, as `listReader` splits it. */
  texts(column: ColumnReference, context: DialectContext): string;
  /** A SELECT of an array's elements as `element`: `convert` of each, or one null if all are null. */
  elements(texts: string, convert: (text: string) => string): string;
}

interface TableSql {
  /** Set it if the database can read list fields. */
  readonly lists?: ListSql;
  /** Quotes an identifier, or each part of a qualified one. */
  quoteName(...parts: readonly string[]): string;
  /** Reads a stored column as its field type. */
  readStored(column: ColumnReference, context: DialectContext): string;
  /** A SELECT that returns lists of values as columns, each in the stored form of its type. */
  selectValues(columns: readonly ValuesColumn[], context: DialectContext): string;
  /** The keywords that start a join, such as `LEFT JOIN`. */
  join(type: 'INNER' | 'LEFT'): string;
  /** Whether two values of a type are equal or both null, in a form that a join can hash. */
  nullSafeEquals(left: string, right: string, type: FieldType): string;
  /** A LIMIT clause that keeps every row. Set it if an OFFSET cannot stand without one. */
  readonly noLimit?: string;
  /** Sorts by an output, given its name and its SQL. Set it if the database has no NULLS LAST. */
  readonly nullsLast?: (name: string, value: string, desc: boolean) => string;
  /** Makes a value nullable. Set it if a left join fills non-nullable columns with zeros. */
  readonly nullable?: (value: string) => string;
  /**
   * An equality that is true for every pair of rows. Set it if each join needs an equality between
   * its two sides.
   */
  readonly alwaysTrueKey?: (left: string, right: string) => string;
}
