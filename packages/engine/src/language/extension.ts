import { FieldExpression } from './field-expression';
import type { ValueInput } from './filter/filter';
import { Measure } from './measure/measure';
import type { CellFunction } from './measure/node';
import type { TableData } from './table-data';
import type { Comparison } from './value/compare';
import type { FieldType } from './value/value';

/** How a field or a hierarchy appears in the source's catalogue. */
export interface Listing {
  readonly folder?: string | undefined;
  /** Leaves it out of the source's catalogue. Queries can still use it. */
  readonly hidden?: boolean | undefined;
}

/** The options of one field. Give at most one of `column`, `value`, `function` and `bucket`. */
export interface FieldOptions extends Listing {
  /**
   * The display name, which also matches filters to fields of other sources. Defaults to the name.
   */
  readonly label?: string | undefined;
  /** Overrides the column's type. For a field with a `function`, the default is `string`. */
  readonly type?: FieldType | undefined;
  /**
   * Reads a column of arrays, such as tags, by element: a row is in the group of each of its
   * elements, and counts once in a total. `type` is then that of the elements.
   */
  readonly list?: boolean | undefined;
  /** The zone in which `type` converts between instants and local times. Defaults to the engine's. */
  readonly timeZone?: string | undefined;
  /** How the field's numbers or times are shown. */
  readonly format?: (Intl.NumberFormatOptions & Intl.DateTimeFormatOptions) | undefined;
  /** Makes the field an alias of another, such as `airport.state` of a join. */
  readonly column?: string | undefined;
  /**
   * An expression that the provider computes for each row: `field('price').multiply('quantity')`.
   */
  readonly value?: FieldExpression | undefined;
  /**
   * Computes the field from `dependencies`. Return `{ value, order }` to set the sort order too.
   */
  readonly function?: CellFunction | undefined;
  /**
   * The arguments of `function`: field names, and measures evaluated for each value of those
   * fields.
   */
  readonly dependencies?: readonly (string | Measure)[] | undefined;
  /**
   * Maps a result of `function` back to its input value or values. Without it, filters on the field
   * are ignored with a warning.
   */
  readonly reverse?: CellFunction | undefined;
  /**
   * Assigns rows to buckets. The field's value is this measure, evaluated for each member of the
   * levels that it reads with `member()`.
   */
  readonly bucket?: Measure | undefined;
  /**
   * The field's members in display order, or the `store.column` that lists them. Grouping by the
   * field returns these members even if they have no rows.
   */
  readonly members?: readonly ValueInput[] | string | undefined;
  /**
   * Orders the values of a text field, as for `Array.sort`, in every query and visual. It never
   * receives null.
   */
  readonly compare?: ((a: string, b: string) => number) | undefined;
}

/** A join condition: a field of the source, an operator, and a column of the joined table. */
export type JoinCondition = readonly [
  field: string,
  comparison: '=' | '<>' | Comparison,
  column: string,
];

/** Another table, whose columns become fields named `join.column`. */
export interface JoinOptions {
  /** A table of the source's provider. The default is the join's name. */
  readonly table?: string | undefined;
  /**
   * Rows to join instead of a table. On a database they are sent with each scan, so keep them few.
   */
  readonly data?: TableData | undefined;
  /**
   * An SQL join type, which can drop or repeat rows. Without it, the join is a many-to-one lookup:
   * its keys are checked for uniqueness, and it runs only when one of its fields is used.
   */
  readonly type?: 'inner' | 'left' | undefined;
  /** The join keys, as `{ field: 'column' }` for equality or as a list of conditions. */
  readonly on: Readonly<Record<string, string>> | readonly JoinCondition[];
}

/** The joins and fields that a source, or a single query, adds to a table. */
export interface Extension {
  readonly joins?: Readonly<Record<string, JoinOptions>> | undefined;
  readonly fields?: Readonly<Record<string, FieldOptions>> | undefined;
}
