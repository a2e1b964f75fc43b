import type { JoinOptions, Listing, Extension } from '../language/extension';
import type { ValueInput } from '../language/filter/filter';
import type { Measure } from '../language/measure/measure';
import type { TableData } from '../language/table-data';
import type { Provider } from '../scan/provider';

/** Fields that lead from the coarsest to the finest. */
export interface Hierarchy extends Listing {
  readonly levels: readonly string[];
  readonly label?: string | undefined;
  /**
   * No total crosses the first level. A query that is not grouped by it reads its first member, or
   * with `'last'` its last.
   */
  readonly slicing?: boolean | 'last' | undefined;
}

/**
 * A table that can have many rows for each of the source's, whose columns become fields named
 * `store.column`. Unlike a join it repeats nothing: each side's rows count once in any cell.
 */
export interface StoreOptions extends Extension, Pick<JoinOptions, 'table' | 'data'> {
  /** Maps fields of the source to columns of the store. With none, every row meets every row. */
  readonly on?: Readonly<Record<string, string>> | undefined;
  /** The columns that tell the store's rows apart. The default is all of them. */
  readonly key?: readonly string[] | undefined;
  /** `left` keeps the source's rows that have no match when a query uses the store. */
  readonly type?: 'inner' | 'left' | undefined;
  /** What a `left` store's columns are for such rows. The default is null. */
  readonly defaults?: Readonly<Record<string, NonNullable<ValueInput>>> | undefined;
}

/** A table, with what imkit should know about it. Give it either `data` or a `provider`. */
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
}

/** A source, or just its rows. */
export type SourceInput = TableData | SourceOptions;
