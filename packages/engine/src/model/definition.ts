import type { FieldExpression } from '../language/field-expression';
import type { ValueInput } from '../language/filter/filter';
import type { Measure } from '../language/measure/measure';
import type { CellFunction } from '../language/measure/node';
import type { TableData } from '../scan/memory/table-data';
import type { Comparison } from '../scan/expression';
import type { Provider } from '../scan/provider';
import type { FieldType } from '../language/value/value';

/** Where a picker lists a field or a hierarchy. */
export interface Listing {
  readonly folder?: string | undefined;
  /** Leaves it out of the source's catalogue. Queries can still use it. */
  readonly hidden?: boolean | undefined;
}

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

/** What a source says about one of its fields. Give at most one way to derive it. */
export interface FieldOptions extends Listing {
  /** The name that people see, and by which filters reach other sources. */
  readonly label?: string | undefined;
  /** Reads the column as this type instead of its own. That of a `function` defaults to string. */
  readonly type?: FieldType | undefined;
  /** How the field's numbers or times are shown. */
  readonly format?: (Intl.NumberFormatOptions & Intl.DateTimeFormatOptions) | undefined;
  /** Makes the field a second name for another, such as `airport.state` of a join. */
  readonly column?: string | undefined;
  /** Has the provider work the field out for each row. */
  readonly value?: FieldExpression | undefined;
  /** Derives the field from `dependencies`. It may return `{ value, order }` to set the order. */
  readonly function?: CellFunction | undefined;
  /** The arguments of `function`: fields by name, and measures taken for each of their values. */
  readonly dependencies?: readonly (string | Measure)[] | undefined;
  /** Gives the value, or the values, behind a result of `function`. Filters need it. */
  readonly reverse?: CellFunction | undefined;
  /** Puts rows in buckets: the value of this measure for each member of the levels that it reads. */
  readonly bucket?: Measure | undefined;
  /**
   * The field's members in their order, or the `store.column` that holds them. Grouping by the
   * field gives them even without rows.
   */
  readonly members?: readonly ValueInput[] | string | undefined;
}

/** A field of the source, how it compares with a column of the joined table, and that column. */
export type JoinCondition = readonly [
  field: string,
  comparison: '=' | '<>' | Comparison,
  column: string,
];

/** Another table, whose columns become fields named `join.column`. */
export interface JoinOptions {
  /** A table of the source's provider. The default is the join's name. */
  readonly table?: string | undefined;
  /** Rows to join instead of a table. On a database they travel with each scan, so keep them few. */
  readonly data?: TableData | undefined;
  /**
   * Joins as SQL does, so that rows can be dropped or repeated. With no type, the join is a
   * many-to-one look-up: that is checked, and it runs only when one of its fields is used.
   */
  readonly type?: 'inner' | 'left' | undefined;
  /** Maps fields of the source to the columns that must equal them, or lists comparisons. */
  readonly on: Readonly<Record<string, string>> | readonly JoinCondition[];
}

/** What a source, or a query for itself alone, adds to a table. */
export interface Extension {
  readonly joins?: Readonly<Record<string, JoinOptions>> | undefined;
  readonly fields?: Readonly<Record<string, FieldOptions>> | undefined;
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
