import {
  keyOf,
  outputOf,
  scanOf,
  scanTypes,
  tableFields,
  type ColumnExpression,
  type Expression,
  type Relation,
  type Scan,
  type TableSchema,
  type VirtualTable,
} from '@imkit/engine';
import type { SourceView } from '../access/source-view';
import { fieldExpression, sourceExpression } from './flat-table';

/** A table of a client's scan, translated for the provider. */
export interface ScanTable {
  /** The provider's expression for a column that the client names. */
  read(column: ColumnExpression): Expression;
  /** The provider's table. Call it after the last `read`, since it may list the columns read. */
  relation(): Relation;
}

/** A source's underlying table. The caller must add the source's joins and row filters. */
export function sourceTable({ source }: SourceView): ScanTable {
  return { read: (column) => sourceExpression(source, column), relation: () => source.table };
}

const ONE: Expression = { kind: 'constant', type: 'integer', value: 1 };

/**
 * The rows of a source that the user may see, as a subquery with the source's own joins inside.
 * A join to it can match no hidden row, and reads every field as null where it finds no match.
 */
export function sourceSubquery({ source, rowConditions }: SourceView): ScanTable {
  const groups: Expression[] = [];
  const positions = new Map<string, number>();
  return {
    read(column) {
      const expression = sourceExpression(source, column);
      const key = keyOf(expression);
      if (!positions.has(key)) positions.set(key, groups.push(expression) - 1);
      return outputOf({ groups, aggregates: [] }, positions.get(key)!);
    },
    relation() {
      const listed = groups.length > 0 ? groups : [ONE];
      const parts = { where: rowConditions, groups: listed, aggregates: [], raw: true };
      return { kind: 'scan', scan: scanOf(source, parts) };
    },
  };
}

/**
 * A table of values that the client sent. As in a source made from rows, a column of only nulls is
 * untyped.
 */
export function virtualTable(table: VirtualTable): ScanTable {
  const columns = table.columns.map(({ name, type, values }) => ({
    name,
    type,
    untyped: values.every((value) => value === null),
  }));
  return inlineTable(table, 'a virtual table', { columns });
}

/** A subquery, from a scan that is already translated. */
export function subquery(scan: Scan): ScanTable {
  const columns = scanTypes(scan).map((_, position) => outputOf(scan, position));
  return inlineTable({ kind: 'scan', scan }, 'a subquery', { columns });
}

function inlineTable(relation: Relation, name: string, schema: TableSchema): ScanTable {
  const fields = tableFields(name, schema);
  return { read: (column) => fieldExpression(fields, column), relation: () => relation };
}
