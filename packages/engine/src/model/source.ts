import { didYouMean, ImkitError, quote } from '../language/error';
import type { Listing } from '../language/extension';
import type { Measure } from '../language/measure/measure';
import type { CellFunction, MeasureNode } from '../language/measure/node';
import type { TextComparator } from '../language/value/compare';
import { isTime, type FieldType, type Value } from '../language/value/value';
import type { Task } from '../scan/async/task';
import type { ColumnExpression, Condition, Expression } from '../scan/expression';
import type { Provider, TableSchema } from '../scan/provider';
import type { Join, Relation, Scan } from '../scan/scan';
import type { Hierarchy } from './definition';

/**
 * The join alias that marks a placeholder column for a derived field, which the planner replaces.
 */
export const DERIVED = '(derived)';

/** How a user's function derives a field. */
export interface Derivation {
  /** The input fields. The measure gives one label for each combination of their values. */
  readonly levels: readonly string[];
  readonly measure: MeasureNode;
  /** Whether the labels depend on aggregates, and so on the query's filters. */
  readonly followsFilters: boolean;
  readonly reverse?: CellFunction | undefined;
}

/** A field of a source. */
export interface Field extends Listing {
  readonly name: string;
  /** The display name. The default is `name`. */
  readonly label: string;
  readonly type: FieldType;
  readonly format?: Intl.NumberFormatOptions | undefined;
  /** How a scan reads the field. */
  readonly expression: Expression;
  /** Set if the field has no values to infer a type from. It can then be read as any type. */
  readonly untyped?: boolean | undefined;
  /** Set if the field's column may hold local times as instants in UTC. */
  readonly mayBeLocal?: boolean | undefined;
  /** Set if the field's column holds UUIDs, which are read in lower case. */
  readonly isUuid?: boolean | undefined;
  readonly derived?: Derivation | undefined;
  /** The field's declared members, in display order. */
  readonly members?: readonly Value[] | undefined;
  /** Orders the values of a text field. */
  readonly compare?: TextComparator | undefined;
  /** If filters on the field are ignored, the warning that says why. */
  readonly unfilterable?: string | undefined;
}

/** Fields by name. */
export interface Fields {
  readonly name: string;
  readonly fields: ReadonlyMap<string, Field>;
  /** Set if there are no rows to infer fields from. Any name then reads as an empty field. */
  readonly open: boolean;
  /** The aliases of joins to empty tables, under which any name reads as an empty field. */
  readonly emptyJoins?: readonly string[] | undefined;
  /** Whether the provider can read list fields. */
  readonly readsLists?: boolean | undefined;
}

/** A source whose provider has described it. */
export interface Source extends Fields {
  /** Changes when the data does. A query's own joins and fields do not change it. */
  readonly version: number;
  /** The branch that scans read, unless it is `main`. Each branch has versions of its own. */
  readonly branch?: string | undefined;
  readonly hasBranches?: boolean | undefined;
  /** Whether changes to the rows are followed, as the provider reports them or by polling. */
  readonly isLive?: boolean | undefined;
  readonly provider: Provider;
  readonly table: Relation;
  readonly joins: readonly Join[];
  /** Joins that change the rows, but are included only in scans that read their columns. */
  readonly onDemand?: ReadonlySet<Join> | undefined;
  /** Set on the output of a subquery that divides a field into buckets under its own name. */
  readonly bucketFilters?: BucketFilters | undefined;
  readonly hierarchies: ReadonlyMap<string, Hierarchy>;
  readonly stores: ReadonlyMap<string, Store>;
  /** When this version was described, in epoch milliseconds. */
  readonly updatedAt: number;
  readonly measures: ReadonlyMap<string, Measure>;
}

/** How filters that select only part of a subquery's bucket reach the rows behind it. */
export interface BucketFilters {
  cutsBucket(condition: Condition): boolean;
  /** Moves the conditions that cut through a bucket into the subquery. */
  pushDown(scan: Pick<Scan, 'table' | 'where'>): Pick<Scan, 'table' | 'where'>;
  /** The subquery with its snapshots chosen again, among the rows that the conditions leave. */
  reslice(scan: Pick<Scan, 'table' | 'where'>): Task<Relation>;
}

/** A table joined to a source so that neither side's rows are repeated. */
export interface Store {
  /** The store as a standalone source, with its own lookups. */
  readonly standaloneSource: Source;
  /** The join from the source to the store, then the store's lookups qualified by its alias. */
  readonly joins: readonly [Join, ...Join[]];
  /**
   * For each key or join column of the store, the expression that reads it in the source's scans.
   */
  readonly levels: ReadonlyMap<string, Expression>;
  readonly key: readonly string[];
}

/** Finds a field, or throws with a suggestion. An untyped field takes the `wanted` type. */
export function fieldOf(source: Fields, name: string, wanted: FieldType = 'string'): Field {
  const field = source.fields.get(name);
  if (field) return field.untyped ? withType(field, wanted) : field;
  if (source.open) {
    const expression = { kind: 'column', type: wanted, name } as const;
    return { name, label: name, type: wanted, expression, untyped: true };
  }
  if (source.emptyJoins?.some((join) => name.startsWith(`${join}.`))) {
    const expression = { kind: 'constant', type: wanted, value: null } as const;
    return { name, label: name, type: wanted, expression, untyped: true };
  }
  const hint = didYouMean(name, source.fields.keys());
  const message = `Unknown field ${quote(name)} in source ${quote(source.name)}.${hint}`;
  throw new ImkitError('UNKNOWN_FIELD', message);
}

/** The field, read as another type. Instants and local times are converted in `timeZone`. */
export function withType(field: Field, type: FieldType, timeZone = 'UTC'): Field {
  const expression = { ...field.expression, type };
  const isZoned = expression.kind === 'column' && isTime(type) && timeZone !== 'UTC';
  return { ...field, type, expression: isZoned ? { ...expression, timeZone } : expression };
}

/** A field as a list, whose elements are of a type. */
export function asList(field: Field, column: ColumnExpression, type: FieldType): Field {
  const list = column.list ?? { type: column.type, read: 'each' };
  const expression = { kind: 'column', type, name: column.name, join: column.join, list } as const;
  return { ...field, type, expression, untyped: false };
}

/** Renames a field of a joined table to `alias.field`. */
export function joinedField(as: string, field: Field): Field {
  const name = `${as}.${field.name}`;
  return { ...field, name, label: field.label === field.name ? name : field.label };
}

/** The columns of a table as fields, read through a join if one is named. */
export function tableFields(
  name: string,
  { columns, open = false }: TableSchema,
  join?: string,
): Fields {
  const fields = columns.map((column): Field => {
    const { name, type, scale, label = name, format, untyped, mayBeLocal, isUuid } = column;
    const expression = { kind: 'column', type, name, join, scale } as const;
    const field = { name, label, type, format, expression, untyped, mayBeLocal, isUuid };
    return column.listOf ? asList(field, expression, column.listOf) : field;
  });
  return { name, open, fields: new Map(fields.map((field) => [field.name, field])) };
}
