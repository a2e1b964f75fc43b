import { relationsOf, scanTypes, type Join, type Scan } from '@imkit/engine';
import type { Statement, StoredTable } from '../database';
import type { Dialect } from '../dialect';
import { compileAggregate } from './aggregate';
import { compileAll, compileCondition } from './condition';
import type { AliasedTable, Context } from './context';
import { compileExpression, compileGroup, type Output } from './expression';
import { literal } from './literal';
import { usableNames } from './quote-name';
import { derivedTable, namedTable, storable, virtualTable } from './relation';

/** A scan as SQL, with what it takes to read the result. */
export interface CompiledScan extends Statement {
  readonly outputs: readonly Output[];
}

type StoredTables = ReadonlyMap<string, StoredTable>;

/** Compiles a scan, given each table that `tablesOf` names. */
export function compileScan(scan: Scan, stored: StoredTables, dialect: Dialect): CompiledScan {
  const positions = new Map<string, number>();
  const bind = (text: string): string => {
    if (!positions.has(text)) positions.set(text, positions.size + 1);
    return dialect.placeholder(positions.get(text)!);
  };
  const context = enter(scan, stored, { dialect, bind, tables: new Map() });
  const outputs = [
    ...scan.groups.map((group) => compileGroup(group, context)),
    ...scan.aggregates.map((aggregate) => ({ sql: compileAggregate(aggregate, context) })),
  ];
  const columns = outputs.map((output) => output.sql);
  const sql = select(columns, scan, context);
  return { sql, parameters: [...positions.keys()], outputs };
}

/** The context of a scan's parts. Tables go by their own names, which aggregates in SQL use. */
function enter(scan: Scan, stored: StoredTables, outer: Context): Context {
  const joins = scan.joins.map((join) => join.as);
  const own = typeof scan.table === 'string' ? stored.get(scan.table)!.path.at(-1)! : '';
  const aliases = usableNames([own, ...joins]);
  const tables = relationsOf(scan).map((relation, i): [string | undefined, AliasedTable] => {
    const alias = aliases[i]!;
    const as = joins[i - 1];
    if (typeof relation === 'string') return [as, namedTable(stored.get(relation)!, alias)];
    if (relation.kind === 'values') return [as, virtualTable(relation, alias, outer)];
    return [as, subquery(relation.scan, alias, enter(relation.scan, stored, outer))];
  });
  return { ...outer, tables: new Map(tables), lookUps: new Map() };
}

/** Nothing decodes a subquery's result, so its local midnights become instants in the SQL. */
function subquery(scan: Scan, alias: string, context: Context): AliasedTable {
  const types = scanTypes(scan);
  const columns = [
    ...scan.groups.map((group) => compileExpression(group, context)),
    ...scan.aggregates.map((aggregate) => compileAggregate(aggregate, context)),
  ].map((value, i) => storable(value, types[i]!, context));
  const named = types.map((type, i) => ({ name: String(i), type }));
  return derivedTable(select(columns, scan, context), named, alias, context);
}

function select(columns: readonly string[], scan: Scan, context: Context): string {
  const { joins, where, groups, raw, orderBy = [], limit, offset } = scan;
  // Outputs are known by position alone, so no alias can hide a column.
  const keys = raw ? [] : groups.map((_, position) => position + 1);
  const order = orderBy.map(({ column, desc }) => `${column + 1}${desc ? ' DESC' : ''} NULLS LAST`);
  const filter = compileAll(where, context);
  const clauses = [
    `SELECT ${columns.join(', ')}`,
    `FROM ${context.tables.get(undefined)!.sql}`,
    ...joins.map((join) => compileJoin(join, { ...context, lookUps: undefined })),
    ...Array.from(context.lookUps?.values() ?? [], ({ join }) => join),
    where.length > 0 && `WHERE ${filter}`,
    keys.length > 0 && `GROUP BY ${keys.join(', ')}`,
    order.length > 0 && `ORDER BY ${order.join(', ')}`,
    limit !== undefined && `LIMIT ${literal(limit, 'integer', context)}`,
    offset && `OFFSET ${literal(offset, 'integer', context)}`,
  ];
  return clauses.filter(Boolean).join('\n');
}

function compileJoin({ as, type, on, where = [] }: Join, context: Context): string {
  const matches = [
    ...on.map(({ left, right, comparison, nullsMatch }) => {
      const operator = comparison ?? (nullsMatch ? 'IS NOT DISTINCT FROM' : '=');
      return `${compileExpression(left, context)} ${operator} ${compileExpression(right, context)}`;
    }),
    ...where.map((condition) => compileCondition(condition, context)),
  ];
  const keyword = type === 'inner' ? 'JOIN' : 'LEFT JOIN';
  return `${keyword} ${context.tables.get(as)!.sql} ON ${matches.join(' AND ') || 'TRUE'}`;
}
