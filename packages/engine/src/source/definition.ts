import type { Rows } from '../memory/row-table';
import type { Provider } from '../scan/provider';
import type { FieldType } from '../value/value';

/** What a source says about one of its fields. */
export interface FieldOptions {
  /** The name that people see, and by which filters reach other sources. */
  readonly label?: string | undefined;
  /** Reads the column as this type instead of its own. */
  readonly type?: FieldType | undefined;
  /** How the field's numbers are shown. */
  readonly format?: Intl.NumberFormatOptions | undefined;
  /** Makes the field a second name for another, such as `airport.state` of a join. */
  readonly column?: string | undefined;
}

/** A many-to-one look-up. Its columns become fields named `join.column`. */
export interface JoinOptions {
  /** A table of the source's provider. The default is the join's name. */
  readonly table?: string | undefined;
  /** The rows to look in, for a source that has `data` itself. */
  readonly data?: Rows | undefined;
  /** Maps fields of the source to the columns of the joined table that hold its key. */
  readonly on: Readonly<Record<string, string>>;
}

/** A table, with what imkit should know about it. Give it either `data` or a `provider`. */
export interface SourceOptions {
  readonly data?: Rows | undefined;
  readonly provider?: Provider | undefined;
  /** The provider's name for the table. The default is the source's name. */
  readonly table?: string | undefined;
  readonly joins?: Readonly<Record<string, JoinOptions>> | undefined;
  readonly fields?: Readonly<Record<string, FieldOptions>> | undefined;
  /** Named lists of fields, each from the coarsest to the finest. */
  readonly hierarchies?: Readonly<Record<string, readonly string[]>> | undefined;
}

/** A source, or just its rows. */
export type SourceInput = Rows | SourceOptions;
