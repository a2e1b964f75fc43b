import { aggregateType, relationsOf, scanTypes, type Scan } from '@imkit/engine';
import type { Statement } from '../database';
import type { Dialect } from '../dialect';
import type { StoredTable } from '../stored-table';
import { compileAggregate } from './aggregate';
import { compileCase } from './case';
import { compileAll } from './condition';
import { cast, type AliasedTable, type CompileContext } from './context';
import { compileExpression, compileGroup, type OutputColumn } from './expression';
import { compileJoin } from './join';
import { uniqueIdentifiers } from './quote-name';
import { derivedTable, namedTable, nullableTable, toStoredForm, virtualTable } from './relation';

/** A scan's SQL statement, and the output columns that are needed to decode its result. */
export interface CompiledScan extends Statement {
  readonly outputs: readonly OutputColumn[];
}

type StoredTables = ReadonlyMap<string, StoredTable>;

/** Compiles a scan to one SELECT. `stored` must describe every table in `tablesOf(scan)`. */
export function compileScan(scan: Scan, stored: StoredTables, dialect: Dialect): CompiledScan {
  // Each distinct text value becomes one bound parameter, numbered from 1.
  const positions = new Map<string, number>();
  const bind = (text: string): string => {
    if (dialect.inlineText) return dialect.inlineText(text);
    if (!positions.has(text)) positions.set(text, positions.size + 1);
    return dialect.placeholder(positions.get(text)!);
  };
  // `compileCase` is passed in because it imports the expression compiler, which calls it.
  const context = scanContext(scan, stored, { dialect, bind, compileCase, tables: new Map() });
  const outputs = [
    ...scan.groups.map((group) => compileGroup(group, context)),
    ...scan.aggregates.map((aggregate) => ({
      sql: compileAggregate(aggregate, context),
      type: aggregateType(aggregate),
    })),
  ];
  const columns = outputs.map((output) => output.sql);
  const sql = compileSelect(columns, scan, context);
  return { sql, parameters: [...positions.keys()], outputs };
}

/**
 * Builds the context for one scan. Tables are aliased by their own names, so that SQL aggregates
 * can refer to them.
 */
function scanContext(scan: Scan, stored: StoredTables, outer: CompileContext): CompileContext {
  const joins = scan.joins.map((join) => join.as);
  const mainName = typeof scan.table === 'string' ? stored.get(scan.table)!.path.at(-1)! : '';
  const aliases = uniqueIdentifiers([mainName, ...joins]);
  const tables = relationsOf(scan).map((relation, i): [string | undefined, AliasedTable] => {
    const alias = aliases[i]!;
    const table =
      typeof relation === 'string'
        ? namedTable(stored.get(relation)!, alias, outer)
        : relation.kind === 'values'
          ? virtualTable(relation, alias, outer)
          : subquery(relation.scan, alias, scanContext(relation.scan, stored, outer));
    return [joins[i - 1], i > 0 ? nullableTable(table, outer) : table];
  });
  return { ...outer, tables: new Map(tables), lookupJoins: new Map() };
}

/**
 * Compiles a nested scan. Its result is never decoded, so local midnights are converted to instants
 * in the SQL.
 */
function subquery(scan: Scan, alias: string, context: CompileContext): AliasedTable {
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
  ].map((value, i) => toStoredForm(value, types[i]!, context));
  const named = types.map((type, i) => ({ name: String(i), type }));
  return derivedTable(
    compileSelect(columns, scan, context),
    outputNames(columns, context),
    named,
    alias,
    context,
  );
}

/** Output aliases that differ from every column name, since an alias can shadow a column. */
function outputNames(outputs: readonly string[], { tables }: CompileContext): string[] {
  const columns = [...tables.values()].flatMap((table) => table.columns);
  const prefixes = columns.flatMap(({ sql }) => sql.match(/(?<=["`])_+(?=\d+["`])/g) ?? []);
  const longest = Math.max(0, ...prefixes.map((prefix) => prefix.length));
  return outputs.map((_, position) => `${'_'.repeat(longest + 1)}${position}`);
}

function compileSelect(columns: readonly string[], scan: Scan, context: CompileContext): string {
  const { joins, where, groups, raw, orderBy = [], limit, offset } = scan;
  const names = outputNames(columns, context).map((name) => context.dialect.quoteName(name));
  const keys = raw ? [] : names.slice(0, groups.length);
  const order = orderBy.map(
    ({ column, desc }) =>
      context.dialect.nullsLast?.(names[column]!, columns[column]!, desc) ??
      `${names[column]!}${desc ? ' DESC' : ''} NULLS LAST`,
  );
  const filter = compileAll(where, context);
  const clauses = [
    `SELECT ${columns.map((column, i) => `${column} AS ${names[i]!}`).join(', ')}`,
    `FROM ${context.tables.get(undefined)!.sql}`,
    ...joins.map((join) => compileJoin(join, { ...context, lookupJoins: undefined })),
    ...Array.from(context.lookupJoins?.values() ?? [], ({ join }) => join),
    where.length > 0 && `WHERE ${filter}`,
    keys.length > 0 && `GROUP BY ${keys.join(', ')}`,
    order.length > 0 && `ORDER BY ${order.join(', ')}`,
    limit === undefined ? offset && context.dialect.noLimit : `LIMIT ${BigInt(limit)}`,
    offset && `OFFSET ${BigInt(offset)}`,
  ];
  return clauses.filter(Boolean).join('\n');
}
