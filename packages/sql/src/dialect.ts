import type { FieldType } from '@imkit/engine';

/**
 * The SQL that differs between databases. Arguments and results are SQL text. A "time" is a date
 * or a timestamp without a zone, read as UTC; an "instant" is a timestamp with one.
 */
export interface Dialect {
  /** The type that holds any value of each field type. */
  readonly types: Readonly<Record<FieldType, string>>;
  /** The marker of a bound value, counted from 1. One marker may appear many times. */
  placeholder(position: number): string;
  /** An integer of any size, given its digits and a way to bind them. */
  integer(value: bigint, bind: (text: string) => string): string;
  /** A row for each of some texts. Several of these in one SELECT run side by side. */
  unnest(texts: readonly (string | null)[], bind: (text: string) => string): string;
  /** Whether a float or a time is neither NaN nor infinite. */
  isFinite(value: string): string;
  /** Text that compares by code point, whatever the column's collation. */
  binary(text: string): string;
  /** Whether text matches a regular expression. */
  matches(text: string, pattern: string): string;
  /** A stored list of numbers, as the text that `JSON.stringify` gives for it. */
  vectorText(list: string): string;
  /** A value as another field type. */
  convert(value: string, from: FieldType, to: FieldType): string;
  /** The float nearest to a sum of integers or decimals. */
  nearestFloat(sum: string): string;
  /** A sum of floats that makes up for rounding errors. */
  floatSum(value: string): string;
  /** The exact percentile of floats, interpolated, at a fraction from 0 to 1. */
  percentile(value: string, fraction: string): string;
  /** The time that `yyyy-MM-dd HH:mm:ss.SSS` spells, or null if the calendar has no such day. */
  timeOrNull(text: string): string;
  timeOfEpoch(milliseconds: string): string;
  timeOfInstant(instant: string): string;
  instantOfTime(time: string): string;
  /** What a clock in a named zone shows at an instant. */
  wallClock(instant: string, zone: string): string;
  /** The instant at which a clock in a named zone last shows a reading. */
  instantOfWallClock(reading: string, zone: string): string;
}
