import type { Catalogue } from '@imkit/engine';

/** A field as its source lists it. */
export type ListedField = Catalogue['fields'][number];

/** Two numbers in ascending order. */
export type Span = readonly [least: number, most: number];

/** What is known of one field's values. */
export interface FieldProfile extends ListedField {
  /** The number of rows that have a value. */
  readonly filled: number;
  readonly distinct: number;
  /** The extremes of numbers, or of times in epoch milliseconds. */
  readonly range?: Span;
  /** The 10th and 90th percentiles of a quantity. */
  readonly bulk?: Span;
  /** The length of the shorter of the first and the last text, in alphabetical order. */
  readonly length?: number;
  /** The source's field whose digits this one reads as dates. The source does not have this one. */
  readonly digits?: string;
}

/** What is known of a source's values. */
export interface Profile {
  readonly rows: number;
  readonly fields: readonly FieldProfile[];
  /** The category whose members each have one row at nearly every time, and never two. */
  readonly series?: FieldProfile | undefined;
}
