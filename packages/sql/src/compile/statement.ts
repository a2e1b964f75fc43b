import { aggregateType, relationsOf, scanTypes, type Scan } from '@imkit/engine';
import type { Statement } from '../database';
import type { Dialect } from '../dialect';
import type { StoredTable } from '../stored-table';
import { compileAggregate } from './aggregate';
import { compileCase } from './case';
import { compileAll } from './condition';
import { cast, type AliasedTable, type Context } from './context';
import { compileExpression, compileGroup, type Output } from './expression';
import { compileJoin } from './join';
import { usableNames } from './quote-name';
import { derivedTable, namedTable, nullableTable, storable, virtualTable } from './relation';

/** A scan as SQL, with what it takes to read the result. */
export interface CompiledScan extends Statement {
  readonly outputs: readonly Output[];
}

type StoredTables = ReadonlyMap<string, StoredTable>;

/** Compiles a scan, given each table that `tablesOf` names. */
export function compileScan(scan: Scan, stored: StoredTables, dialect: Dialect): CompiledScan {
  const positions = new Map<string, number>();
  const bind = (text: string): string => {
    if (dialect.inline) return dialect.inline(text);
    if (!positions.has(text)) positions.set(text, positions.size + 1);
    return dialect.placeholder(positions.get(text)!);
  };
  const context = enter(scan, stored, { dialect, bind, compileCase, tables: new Map() });
  const outputs = [
    ...scan.groups.map((group) => compileGroup(group, context)),
    ...scan.aggregates.map((aggregate) => ({
      sql: compileAggregate(aggregate, context),
      type: aggregateType(aggregate),
    })),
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
    const table =
      typeof relation === 'string'
        ? namedTable(stored.get(relation)!, alias, outer)
        : relation.kind === 'values'
          ? virtualTable(relation, alias, outer)
          : subquery(relation.scan, alias, enter(relation.scan, stored, outer));
    return [joins[i - 1], i > 0 ? nullableTable(table, outer) : table];
  });
  return { ...outer, tables: new Map(tables), lookUps: new Map() };
}

/** Nothing decodes a subquery's result, so its local midnights become instants in the SQL. */
function subquery(scan: Scan, alias: string, context: Context): AliasedTable {
  const types = scanTypes(scan);
  const columns = [
    ...scan.groups.map((group) => compileExpression(group, context)),
    ...scan.aggregates.map((aggregate) => {
      const value = compileAggregate(aggregate, context);
      // ClickHouse's counts are unsigned, and would not mix with other integers.
      return aggregate.aggregation.startsWith('count')
        ? cast(value, context.dialect.types.bigint)
        : value;
    }),
  ].map((value, i) => storable(value, types[i]!, context));
  const named = types.map((type, i) => ({ name: String(i), type }));
  return derivedTable(
    select(columns, scan, context),
    outputNames(columns, context),
    named,
    alias,
    context,
  );
}

/** Names for a SELECT's outputs that no column has, since an alias can hide a column. */
function outputNames(outputs: readonly string[], { tables }: Context): string[] {
  const columns = [...tables.values()].flatMap((table) => table.columns);
  const prefixes = columns.flatMap(({ sql }) => sql.match(/(?<=")_+(?=\d+")/g) ?? []);
  const longest = Math.max(0, ...prefixes.map((prefix) => prefix.length));
  return outputs.map((_, position) => `${'_'.repeat(longest + 1)}${position}`);
}

function select(columns: readonly string[], scan: Scan, context: Context): string {
  const { joins, where, groups, raw, orderBy = [], limit, offset } = scan;
  const names = outputNames(columns, context).map((name) => context.dialect.quoteName(name));
  const keys = raw ? [] : names.slice(0, groups.length);
  const order = orderBy.map(
    ({ column, desc }) => `${names[column]!}${desc ? ' DESC' : ''} NULLS LAST`,
  );
  const filter = compileAll(where, context);
  const clauses = [
    `SELECT ${columns.map((column, i) => `${column} AS ${names[i]!}`).join(', ')}`,
    `FROM ${context.tables.get(undefined)!.sql}`,
    ...joins.map((join) => compileJoin(join, { ...context, lookUps: undefined })),
    ...Array.from(context.lookUps?.values() ?? [], ({ join }) => join),
    where.length > 0 && `WHERE ${filter}`,
    keys.length > 0 && `GROUP BY ${keys.join(', ')}`,
    order.length > 0 && `ORDER BY ${order.join(', ')}`,
    limit !== undefined && `LIMIT ${BigInt(limit)}`,
    offset && `OFFSET ${BigInt(offset)}`,
  ];
  return clauses.filter(Boolean).join('\n');
}
