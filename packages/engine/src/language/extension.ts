import { FieldExpression } from './field-expression';
import type { ValueInput } from './filter/filter';
import { Measure } from './measure/measure';
import type { CellFunction } from './measure/node';
import type { TableData } from './table-data';
import type { Comparison } from './value/compare';
import type { FieldType } from './value/value';

/** Where a picker lists a field or a hierarchy. */
export interface Listing {
  readonly folder?: string | undefined;
  /** Leaves it out of the source's catalogue. Queries can still use it. */
  readonly hidden?: boolean | undefined;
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
