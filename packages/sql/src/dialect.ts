import type { FieldType, Operator, TimeBucket, TimePart, Value } from '@imkit/engine';
import type { ColumnReference } from './stored-table';

/** Applies an aggregate function to the value of each row that counts. */
export type Over = (call: (value: string) => string) => string;

/** A column of a table that exists only in a scan. */
export interface ListedColumn {
  readonly name: string;
  readonly type: FieldType;
  readonly values: readonly Value[];
}

/** The left side of a comparison, and how to write the values on its right. */
export interface Comparand {
  readonly sql: string;
  readonly literal: (value: NonNullable<Value>) => string;
  /** A test that rows must pass too, since the bare column may hold NaN or an infinity. */
  readonly isFinite?: string | undefined;
}

/** What a dialect's methods need of the statement that is being compiled. */
export interface DialectContext {
  /** The whole dialect, so that a shared method calls the database's overrides of the others. */
  readonly dialect: Dialect;
  /** Binds a value and returns its placeholder, which must then appear in the statement. */
  readonly bind: (text: string) => string;
}

/**
 * The SQL that differs between databases. Arguments and results are SQL text. A "time" is a date
 * or a timestamp without a zone, read as UTC; an "instant" is a timestamp with one.
 */
export interface Dialect extends ValueSql, TextSql, TimeSql, AggregateSql, TableSql {}

interface ValueSql {
  /** The type that holds any value of each field type, and that of 64-bit integers. */
  readonly types: Readonly<Record<FieldType | 'bigint', string>>;
  /** The marker of a bound value, counted from 1. One marker may appear many times. */
  placeholder(position: number): string;
  /** Text as a literal. A database that has this is sent no parameters. */
  readonly inline?: (text: string) => string;
  integer(value: bigint, context: DialectContext): string;
  float(value: number, context: DialectContext): string;
  /** Whether a float or a time is neither NaN nor infinite. Undefined if it always is. */
  isFinite(value: string, type: FieldType): string | undefined;
  /** A float whose two zeros fall into one group. */
  oneZero(value: string): string;
  /** Arithmetic on floats, which never fails. A result that is not finite may be null. */
  operate(left: string, operator: Operator, right: string): string;
  /** Has `use` repeat two values of a row, without their SQL growing at each level of nesting. */
  share(left: string, right: string, use: (left: string, right: string) => string): string;
  /** True where a condition is false or null. */
  not(condition: string): string;
  /** A stored list of numbers, as the text that `JSON.stringify` gives for it. */
  vectorText(list: string): string;
  /** A value as another field type. */
  convert(value: string, from: FieldType, to: FieldType): string;
}

interface TextSql {
  /** Text that compares by code point, whatever the column's collation. */
  binary(text: string): string;
  /** Text with each character lowered by itself. */
  lower(text: string): string;
  /** Whether text fits a pattern, in which a backslash escapes. */
  like(text: string, pattern: string, hasEscapes: boolean): string;
  /** Whether text matches a regular expression. */
  matches(text: string, pattern: string): string;
  /** Some characters of text, counted from 1. */
  substring(text: string, start: number, length: number): string;
}

interface TimeSql {
  /** The time that `yyyy-MM-dd HH:mm:ss.SSS` spells, or null if the calendar has no such day. */
  timeOrNull(text: string): string;
  timeOfEpoch(milliseconds: string): string;
  timeOfInstant(instant: string): string;
  instantOfTime(time: string): string;
  /** What a clock in a named zone shows at an instant. */
  wallClock(instant: string, zone: string): string;
  /** The instant at which a clock in a named zone last shows a reading. */
  instantOfWallClock(reading: string, zone: string): string;
  /** A time without its digits past the millisecond. */
  toMilliseconds(time: string): string;
  /** The start of the bucket that holds a time, in no zone. */
  truncate(time: string, bucket: TimeBucket): string;
  addSeconds(time: string, count: number): string;
  extract(part: TimePart, time: string): string;
  /** How to compare a stored time with epoch milliseconds, so that an index can serve. */
  bareTime(column: ColumnReference, context: DialectContext): Comparand;
}

interface AggregateSql {
  /** Aggregates a value, or `*`, in the rows that meet a condition. With none, sums are null. */
  over(value: string, condition: string | undefined): Over;
  countDistinct(over: Over): string;
  extreme(over: Over, end: 'min' | 'max', type: FieldType): string;
  /** The float nearest to the sum of integers or decimals, which have a type of the database. */
  exactSum(over: Over, sqlType: string): string;
  /** A sum of floats that makes up for rounding errors. */
  floatSum(over: Over): string;
  /** The exact percentile of floats, interpolated, at a fraction from 0 to 1. */
  percentile(over: Over, fraction: string): string;
  /** The variance of floats. One that overflows is infinite or null. */
  variance(over: Over, of: 'pop' | 'samp'): string;
  /** A float as the decimal that it is nearest to. */
  decimal(value: string, scale: number): string;
}

interface TableSql {
  /** Quotes a name, or the parts of a qualified one. */
  quoteName(...parts: readonly string[]): string;
  /** The value of a stored column, as its field type. */
  read(column: ColumnReference, context: DialectContext): string;
  /** A SELECT of some lists side by side, each as a stored column of its type would hold it. */
  listed(columns: readonly ListedColumn[], context: DialectContext): string;
  /** The words that start a join. */
  join(type: 'INNER' | 'LEFT'): string;
  /** Whether two values of a type are equal or both null, in a form that a join can hash. */
  same(left: string, right: string, type: FieldType): string;
  /** Set if a left join fills a column that cannot be null with zeros. Gives one that can. */
  readonly nullable?: (value: string) => string;
  /** Set if a join needs an equality of its two sides. Gives one that every pair of rows meets. */
  readonly anyKey?: (left: string, right: string) => string;
}
