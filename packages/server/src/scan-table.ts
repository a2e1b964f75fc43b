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
import type { View } from './access';
import { fieldExpression, sourceExpression } from './flat-table';

/** A table of a client's scan, as the provider gets it. */
export interface ScanTable {
  /** The provider's expression for a column that the client names. */
  read(column: ColumnExpression): Expression;
  /** The provider's table. Ask for it after the last `read`. */
  relation(): Relation;
}

/** A source's bare table. The scan that reads it must add the source's joins and row filters. */
export function openSource({ source }: View): ScanTable {
  return { read: (column) => sourceExpression(source, column), relation: () => source.table };
}

const ONE: Expression = { kind: 'constant', type: 'integer', value: 1 };

/**
 * The rows of a source that the user may see, as a subquery with the source's own joins inside.
 * A join to it can match no hidden row, and reads every field as null where it finds no match.
 */
export function enclosedSource({ source, visible }: View): ScanTable {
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
      const parts = { where: visible, groups: listed, aggregates: [], raw: true };
      return { kind: 'scan', scan: scanOf(source, parts) };
    },
  };
}

/** A client's own values. As in a source of rows, a column with no value has no fixed type. */
export function virtualTable(table: VirtualTable): ScanTable {
  const columns = table.columns.map(({ name, type, values }) => ({
    name,
    type,
    untyped: values.every((value) => value === null),
  }));
  return madeInScan(table, 'a virtual table', { columns });
}

/** The result of a scan that is already translated. */
export function subquery(scan: Scan): ScanTable {
  const columns = scanTypes(scan).map((_, position) => outputOf(scan, position));
  return madeInScan({ kind: 'scan', scan }, 'a subquery', { columns });
}

function madeInScan(relation: Relation, name: string, schema: TableSchema): ScanTable {
  const fields = tableFields(name, schema);
  return { read: (column) => fieldExpression(fields, column), relation: () => relation };
}
