import type { JoinOptions, Listing, Extension } from '../language/extension';
import type { ValueInput } from '../language/filter/filter';
import type { Measure } from '../language/measure/measure';
import type { TableData } from '../language/table-data';
import type { Provider } from '../scan/provider';

/** An ordered list of fields from the coarsest to the finest, such as country, state and city. */
export interface Hierarchy extends Listing {
  readonly levels: readonly string[];
  readonly label?: string | undefined;
  /**
   * Prevents totals across the first level. A query that does not group by that level reads only
   * its first member, or its last with `'last'`.
   */
  readonly slicing?: boolean | 'last' | undefined;
}

/**
 * A table that can have many rows for each source row. Its columns become fields named
 * `store.column`. Unlike a join, it never double-counts: each row of either side counts once in a
 * cell.
 */
export interface StoreOptions extends Extension, Pick<JoinOptions, 'table' | 'data'> {
  /** Maps fields of the source to columns of the store. Without it, every row matches every row. */
  readonly on?: Readonly<Record<string, string>> | undefined;
  /** The columns that uniquely identify a row of the store. The default is all of them. */
  readonly key?: readonly string[] | undefined;
  /** `left` keeps unmatched source rows when a query uses the store. The default is `inner`. */
  readonly type?: 'inner' | 'left' | undefined;
  /** The values of a `left` store's columns for unmatched rows. The default is null. */
  readonly defaults?: Readonly<Record<string, NonNullable<ValueInput>>> | undefined;
}

/** The definition of a source: a table and its model. Give either `data` or a `provider`. */
export interface SourceOptions extends Extension {
  readonly data?: TableData | undefined;
  readonly provider?: Provider | undefined;
  /** The provider's name for the table. The default is the source's name. */
  readonly table?: string | undefined;
  /** Named lists of fields, each from the coarsest to the finest. */
  readonly hierarchies?: Readonly<Record<string, readonly string[] | Hierarchy>> | undefined;
  readonly stores?: Readonly<Record<string, StoreOptions>> | undefined;
  /** Measures that queries and other measures use as `measure(name)`. */
  readonly measures?: Readonly<Record<string, Measure>> | undefined;
  /**
   * Reads the source again every so many milliseconds, while it has a visual and the page shows.
   * It is for a provider that announces no changes, or for `data` that is a function.
   */
  readonly refetchInterval?: number | undefined;
}

/** A source, or just its rows. */
export type SourceInput = TableData | SourceOptions;

/**
 * A value, or one that arrives later: `undefined` until the app has it, a promise, or a function
 * that loads it. Only a function can be tried again after it has failed.
 */
export type AsyncValue<Value> =
  | Value
  | undefined
  | PromiseLike<Value>
  | ((options: { readonly signal: AbortSignal }) => Value | PromiseLike<Value>);

/** The definition of a source whose rows may arrive later. */
export interface AsyncSourceOptions extends Omit<SourceOptions, 'data'> {
  readonly data?: AsyncValue<TableData>;
  /**
   * Plain data that `data` depends on, such as a year. `IMProvider` loads the source again when it
   * changes, and not for each new function or promise.
   */
  readonly reloadKey?: unknown;
}

/** A source that may arrive later, either whole or only its rows. */
export type AsyncSourceInput = AsyncValue<SourceInput> | AsyncSourceOptions;
