import type { Aggregation } from '../language/measure/aggregation';
import type { Comparison } from '../language/value/compare';
import type { FieldType, Value } from '../language/value/value';
import type { ColumnExpression, Condition, Expression } from './expression';

/**
 * An aggregate computed for each group. Nulls are skipped. With no values, a count is 0 and every
 * other aggregate is null.
 */
export interface Aggregate {
  readonly aggregation: Aggregation | 'sql';
  /** Absent only for a count of rows and for SQL. */
  readonly of?: Expression | undefined;
  /** A condition that applies to this aggregate only, like SQL's `FILTER (WHERE ...)`. */
  readonly where?: Condition | undefined;
  /** For a `percentile`, the fraction from 0 to 1. The result is interpolated. */
  readonly fraction?: number | undefined;
  /** A numeric aggregate in the database's own SQL, for a provider that `acceptsSql`. */
  readonly sql?: string | undefined;
}

/** A table whose values are embedded in the scan. */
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

/** A join from a scan's table to another relation. */
export interface Join {
  readonly as: string;
  readonly table: Relation;
  /**
   * As in SQL. A join with no type is a many-to-one lookup: a left join that leaves the rows as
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
    /** Makes null match null in this pair. */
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

/**
 * A request to a provider, as plain JSON. It is the only query form that a provider must implement,
 * and the only one sent over the network.
 */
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
  /** The number of rows to skip. */
  readonly offset?: number | undefined;
}

/** The result of a scan: a column for each group, then one for each aggregate. */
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

/** An expression that refers to a column of a scan's result, for reading that result as a table. */
export function outputOf(
  scan: Pick<Scan, 'groups' | 'aggregates'>,
  position: number,
): ColumnExpression {
  const aggregate = scan.aggregates[position - scan.groups.length];
  const type = aggregate ? aggregateType(aggregate) : scan.groups[position]!.type;
  const keepsDigits = ['sum', 'min', 'max'].includes(aggregate?.aggregation ?? '');
  const input = keepsDigits ? aggregate?.of : scan.groups[position];
  const scale = input?.kind === 'column' ? input.scale : undefined;
  return { kind: 'column', type, name: String(position), scale };
}
