import type { Aggregation } from '../language/measure/aggregation';
import type { Comparison } from '../language/value/compare';
import type { FieldType, Value } from '../language/value/value';
import type { ColumnExpression, Condition, Expression } from './expression';

/** One value for each group. Nulls are passed over; with no value left, all but counts are null. */
export interface Aggregate {
  readonly aggregation: Aggregation | 'sql';
  /** Absent only for a count of rows and for SQL. */
  readonly of?: Expression | undefined;
  /** Narrows the rows of this aggregate alone. */
  readonly where?: Condition | undefined;
  /** How far a percentile is through the sorted values, from 0 to 1. It interpolates. */
  readonly fraction?: number | undefined;
  /** A numeric aggregate in the database's own SQL, for a provider that `acceptsSql`. */
  readonly sql?: string | undefined;
}

/** A table that exists only in a scan. */
export interface VirtualTable {
  readonly kind: 'values';
  readonly columns: readonly {
    readonly name: string;
    readonly type: FieldType;
    readonly values: readonly Value[];
  }[];
}

/** The result of a scan as a table, whose columns are named by position: "0", "1" and so on. */
export interface NestedScan {
  readonly kind: 'scan';
  readonly scan: Scan;
}

/** A provider's table by name, or a table made within the scan. */
export type Relation = string | VirtualTable | NestedScan;

/** Brings in the columns of another table. */
export interface Join {
  readonly as: string;
  readonly table: Relation;
  /**
   * As in SQL. A join with no type is a many-to-one look-up: a left join that leaves the rows as
   * they are, and so is left out of scans that do not read it.
   */
  readonly type?: 'inner' | 'left' | undefined;
  /**
   * Pairs that must all be equal, or ordered by `comparison`, and not null. `left` is of earlier
   * tables and `right` of this one.
   */
  readonly on: readonly {
    readonly left: Expression;
    readonly right: Expression;
    readonly comparison?: Comparison | '<>' | undefined;
    /** Has null equal null in this pair. */
    readonly nullsMatch?: boolean | undefined;
  }[];
  /** Conditions on this table's columns. A row that fails one is never matched. */
  readonly where?: readonly Condition[] | undefined;
}

/** Sorts by a column of the scan's result. Nulls come last either way. */
export interface ScanOrder {
  readonly column: number;
  readonly desc: boolean;
}

/** All that a provider must understand, and all that crosses the network. It is plain JSON. */
export interface Scan {
  /** The version of the data to read, on a provider that has branches. The default is `main`. */
  readonly branch?: string | undefined;
  readonly table: Relation;
  readonly joins: readonly Join[];
  /** Conditions that must all hold. */
  readonly where: readonly Condition[];
  /** With no groups, the result has exactly one row. */
  readonly groups: readonly Expression[];
  readonly aggregates: readonly Aggregate[];
  /** Lists `groups` for each row instead of grouping by them. There are then no aggregates. */
  readonly raw?: boolean | undefined;
  readonly orderBy?: readonly ScanOrder[] | undefined;
  readonly limit?: number | undefined;
  /** How many rows to pass over before the first. */
  readonly offset?: number | undefined;
}

/** The answer to a scan: a column for each group, then one for each aggregate. */
export interface ScanResult {
  readonly rowCount: number;
  readonly columns: readonly (readonly Value[])[];
}

/** The type of an aggregate's values. */
export function aggregateType({ aggregation, of }: Aggregate): FieldType {
  if (aggregation === 'count' || aggregation === 'countDistinct') return 'integer';
  return of && (aggregation === 'min' || aggregation === 'max') ? of.type : 'number';
}

/** The types of the columns of a scan's result. */
export function scanTypes(scan: Scan): FieldType[] {
  return [...scan.groups.map((group) => group.type), ...scan.aggregates.map(aggregateType)];
}

/** Stands for a column of a scan's result, where that result is read as a table. */
export function outputOf(
  scan: Pick<Scan, 'groups' | 'aggregates'>,
  position: number,
): ColumnExpression {
  const aggregate = scan.aggregates[position - scan.groups.length];
  const type = aggregate ? aggregateType(aggregate) : scan.groups[position]!.type;
  const keepsDigits = ['sum', 'min', 'max'].includes(aggregate?.aggregation ?? '');
  const behind = keepsDigits ? aggregate?.of : scan.groups[position];
  const scale = behind?.kind === 'column' ? behind.scale : undefined;
  return { kind: 'column', type, name: String(position), scale };
}
