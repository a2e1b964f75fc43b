import type { Join, Scan } from '@imkit/engine';
import type { Statement, StoredTable } from '../database';
import type { Dialect } from '../dialect';
import { compileAggregate } from './aggregate';
import { compileAll, compileCondition } from './condition';
import type { AliasedTable, Context } from './context';
import { compileExpression, compileGroup, type Output } from './expression';
import { literal } from './literal';
import { quoteName } from './quote-name';

/** A scan as SQL, with what it takes to read the result. */
export interface CompiledScan extends Statement {
  readonly outputs: readonly Output[];
}

/** The names of the tables that a scan reads. */
export function tablesOf(scan: Scan): string[] {
  return [...new Set([scan.table, ...scan.joins.map((join) => join.table)])];
}

/** Compiles a scan, given each table that `tablesOf` names. */
export function compileScan(
  scan: Scan,
  stored: ReadonlyMap<string, StoredTable>,
  dialect: Dialect,
): CompiledScan {
  const positions = new Map<string, number>();
  const bind = (text: string): string => {
    if (!positions.has(text)) positions.set(text, positions.size + 1);
    return dialect.placeholder(positions.get(text)!);
  };
  const tables = new Map(
    [{ as: undefined, table: scan.table }, ...scan.joins].map(({ as, table }, position) => [
      as,
      { ...stored.get(table)!, alias: `t${position}` },
    ]),
  );
  const context: Context = { dialect, tables, bind };

  const { joins, where, groups, aggregates, orderBy = [], limit } = scan;
  const outputs = [
    ...groups.map((group) => compileGroup(group, context)),
    ...aggregates.map((aggregate) => ({ sql: compileAggregate(aggregate, context) })),
  ];
  // Outputs are known by position alone, so no alias can hide a column.
  const order = orderBy.map(({ column, desc }) => `${column + 1}${desc ? ' DESC' : ''} NULLS LAST`);
  const clauses = [
    `SELECT ${outputs.map((output) => output.sql).join(', ')}`,
    `FROM ${nameTable(tables.get(undefined)!)}`,
    ...joins.map((join) => compileJoin(join, context)),
    where.length > 0 && `WHERE ${compileAll(where, context)}`,
    groups.length > 0 && `GROUP BY ${groups.map((_, position) => position + 1).join(', ')}`,
    order.length > 0 && `ORDER BY ${order.join(', ')}`,
    limit !== undefined && `LIMIT ${literal(limit, 'integer', context)}`,
  ];
  return { sql: clauses.filter(Boolean).join('\n'), parameters: [...positions.keys()], outputs };
}

function compileJoin({ as, on, where = [] }: Join, context: Context): string {
  const matches = [
    ...on.map(
      ({ left, right }) =>
        `${compileExpression(left, context)} = ${compileExpression(right, context)}`,
    ),
    ...where.map((condition) => compileCondition(condition, context)),
  ];
  return `LEFT JOIN ${nameTable(context.tables.get(as)!)} ON ${matches.join(' AND ')}`;
}

function nameTable({ path, alias }: AliasedTable): string {
  return `${quoteName(...path)} AS ${quoteName(alias)}`;
}
