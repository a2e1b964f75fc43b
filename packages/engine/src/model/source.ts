import { didYouMean, ImkitError, quote } from '../language/error';
import type { Listing } from '../language/extension';
import type { Measure } from '../language/measure/measure';
import type { CellFunction, MeasureNode } from '../language/measure/node';
import type { FieldType, Value } from '../language/value/value';
import type { Expression } from '../scan/expression';
import type { Provider, TableSchema } from '../scan/provider';
import type { Join, Relation } from '../scan/scan';
import type { Hierarchy } from './definition';

/** The join of the columns that stand for derived fields until the planner has their mappings. */
export const DERIVED = '(derived)';

/** How a user's function derives a field. */
export interface Derivation {
  /** The fields for each combination of whose values the measure gives a label. */
  readonly levels: readonly string[];
  readonly measure: MeasureNode;
  /** Whether the labels depend on aggregates, and so on the query's filters. */
  readonly followsFilters: boolean;
  readonly reverse?: CellFunction | undefined;
}

/** A field of a source. */
export interface Field extends Listing {
  readonly name: string;
  /** The name that people see. The default is `name`. */
  readonly label: string;
  readonly type: FieldType;
  readonly format?: Intl.NumberFormatOptions | undefined;
  /** How a scan reads the field. */
  readonly expression: Expression;
  /** The field has no value to tell its type from, so it can be read as any. */
  readonly untyped?: boolean | undefined;
  readonly derived?: Derivation | undefined;
  /** The members that the field was given, in their order. */
  readonly members?: readonly Value[] | undefined;
  /** Why filters on the field are not applied, if they are not. */
  readonly unfilterable?: string | undefined;
}

/** Fields by name. */
export interface Fields {
  readonly name: string;
  readonly fields: ReadonlyMap<string, Field>;
  /** There are no rows to tell the fields from, so any name reads as an empty field. */
  readonly open: boolean;
  /** The joins to tables with no rows, in which any name reads as an empty field. */
  readonly emptyJoins?: readonly string[] | undefined;
}

/** A source whose provider has described it. */
export interface Source extends Fields {
  /** Changes when the data does. What a query adds to a source leaves it as it is. */
  readonly version: number;
  /** The branch that scans read, unless it is `main`. Each branch has versions of its own. */
  readonly branch?: string | undefined;
  readonly hasBranches?: boolean | undefined;
  /** Whether the provider tells when the rows change. */
  readonly isLive?: boolean | undefined;
  readonly provider: Provider;
  readonly table: Relation;
  readonly joins: readonly Join[];
  /** The joins that change the rows, yet are made only for scans that read them. */
  readonly onDemand?: ReadonlySet<Join> | undefined;
  readonly hierarchies: ReadonlyMap<string, Hierarchy>;
  readonly stores: ReadonlyMap<string, Store>;
  /** When this version was described, in epoch milliseconds. */
  readonly updatedAt: number;
  readonly measures: ReadonlyMap<string, Measure>;
}

/** A table joined to a source so that neither side's rows are repeated. */
export interface Store {
  /** The store by itself, with its own look-ups. */
  readonly own: Source;
  /** The join to the source's fields, then the store's own look-ups as seen through it. */
  readonly joins: readonly [Join, ...Join[]];
  /** For each column of the store's key or mapping, how the source's scans read that value. */
  readonly levels: ReadonlyMap<string, Expression>;
  readonly key: readonly string[];
}

/** Finds a field or says which one was probably meant. An untyped one becomes the `wanted` type. */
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

/** The field, read as another type. */
export function withType(field: Field, type: FieldType): Field {
  return { ...field, type, expression: { ...field.expression, type } };
}

/** A field of a joined table, as the source names it. */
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
  const fields = columns.map(({ name, type, scale, label = name, format, untyped }): Field => {
    const expression = { kind: 'column', type, name, join, scale } as const;
    return { name, label, type, format, expression, untyped };
  });
  return { name, open, fields: new Map(fields.map((field) => [field.name, field])) };
}
