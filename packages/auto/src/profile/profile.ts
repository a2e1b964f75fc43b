import type { Catalogue } from '@imkit/engine';

/** A field in a source's catalogue. */
export type SourceField = Catalogue['fields'][number];

/** Two numbers in ascending order. */
export type Interval = readonly [least: number, most: number];

/** Statistics of one field's values. */
export interface FieldProfile extends SourceField {
  /** The number of rows that have a value. */
  readonly nonNull: number;
  readonly distinct: number;
  /** The extremes of numbers, or of times in epoch milliseconds. */
  readonly range?: Interval;
  /** The 10th and 90th percentiles of a quantity. */
  readonly middleRange?: Interval;
  /** An estimate of text length: the shorter of the alphabetically first and last values. */
  readonly length?: number;
  /** On a derived date field, the name of the integer field that it is parsed from. */
  readonly parsedFrom?: string;
}

/** Statistics of a source and its fields. */
export interface Profile {
  readonly rows: number;
  readonly fields: readonly FieldProfile[];
  /**
   * The category that identifies time series: each of its values has one row at nearly every time,
   * and never two.
   */
  readonly series?: FieldProfile | undefined;
}
