import type { FieldExpression } from '../expression/field-expression';
import type { Measure } from '../measure/measure';
import type { CellFunction } from '../measure/node';
import type { Rows } from '../memory/row-table';
import type { Comparison } from '../scan/expression';
import type { Provider } from '../scan/provider';
import type { FieldType } from '../value/value';

/** What a source says about one of its fields. Give at most one of `column`, `value` and `function`. */
export interface FieldOptions {
  /** The name that people see, and by which filters reach other sources. */
  readonly label?: string | undefined;
  /** Reads the column as this type instead of its own. That of a `function` defaults to string. */
  readonly type?: FieldType | undefined;
  /** How the field's numbers are shown. */
  readonly format?: Intl.NumberFormatOptions | undefined;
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
  readonly data?: Rows | undefined;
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

/** A table, with what imkit should know about it. Give it either `data` or a `provider`. */
export interface SourceOptions extends Extension {
  readonly data?: Rows | undefined;
  readonly provider?: Provider | undefined;
  /** The provider's name for the table. The default is the source's name. */
  readonly table?: string | undefined;
  /** Named lists of fields, each from the coarsest to the finest. */
  readonly hierarchies?: Readonly<Record<string, readonly string[]>> | undefined;
  /** Measures that queries and other measures use as `measure(name)`. */
  readonly measures?: Readonly<Record<string, Measure>> | undefined;
}

/** A source, or just its rows. */
export type SourceInput = Rows | SourceOptions;
