import type { Scan } from '@imkit/engine';
import type { Extreme } from '../index-sql';
import type { ColumnReference } from '../stored-table';
import { plainColumn } from './column';
import { compileAll } from './condition';
import type { CompileContext } from './context';
import { haveOneCondition } from './extremes';
import { compileJoin } from './join';

/** Output aliases that differ from every column name, since an alias can shadow a column. */
export function outputNames(outputs: readonly unknown[], { tables }: CompileContext): string[] {
  const columns = [...tables.values()].flatMap((table) => table.columns);
  const prefixes = columns.flatMap(({ sql }) => sql.match(/(?<=["`])_+(?=\d+["`])/g) ?? []);
  const longest = Math.max(0, ...prefixes.map((prefix) => prefix.length));
  return outputs.map((_, position) => `${'_'.repeat(longest + 1)}${position}`);
}

/** Writes a scan's SELECT, given the SQL of its outputs. */
export function compileSelect(
  columns: readonly string[],
  scan: Scan,
  context: CompileContext,
): string {
  const { dialect } = context;
  const { groups, raw, orderBy = [], limit, offset } = scan;
  const names = outputNames(columns, context).map((name) => dialect.quoteName(name));
  const keys = raw ? [] : names.slice(0, groups.length);
  const order = orderBy.map(
    ({ column, desc }) =>
      dialect.nullsLast?.(names[column]!, columns[column]!, desc) ??
      `${names[column]!}${desc ? ' DESC' : ''} NULLS LAST`,
  );
  const from = compileFrom(scan, context);
  const select = (condition?: string, outputs = aliased(columns, context)): string =>
    `SELECT ${outputs}\n${from(condition)}`;

  const column = sortedColumn(scan, context);
  const desc = orderBy[0]?.desc ?? false;
  const term = column && dialect.sortTerm?.(column, desc);
  if (term) order.unshift(term);
  const firstRows =
    column && !term && limit !== undefined
      ? dialect.firstRows?.({ column, desc, count: BigInt(limit) + BigInt(offset ?? 0), select })
      : undefined;
  const clauses = [
    firstRows ?? select(),
    keys.length > 0 && `GROUP BY ${keys.join(', ')}`,
    order.length > 0 && `ORDER BY ${order.join(', ')}`,
    limit === undefined ? offset && dialect.noLimit : `LIMIT ${BigInt(limit)}`,
    offset && `OFFSET ${BigInt(offset)}`,
  ];
  return clauses.filter(Boolean).join('\n');
}

/** Writes the SELECT of a scan whose aggregates are the given extremes. */
export function selectExtremes(
  extremes: readonly Extreme[],
  scan: Scan,
  context: CompileContext,
): string {
  const from = compileFrom(scan, context);
  const isShared = haveOneCondition(extremes);
  const columns = extremes.map(({ sql, condition }) =>
    isShared ? sql : `(SELECT ${sql}\n${from(condition)})`,
  );
  const select = `SELECT ${aliased(columns, context)}`;
  return isShared ? `${select}\n${from(extremes[0]!.condition)}` : select;
}

function aliased(columns: readonly string[], context: CompileContext): string {
  const names = outputNames(columns, context);
  return columns.map((sql, i) => `${sql} AS ${context.dialect.quoteName(names[i]!)}`).join(', ');
}

/** Compiles the clauses from FROM to WHERE. The result writes them, with one more condition. */
function compileFrom(
  { joins, where }: Scan,
  context: CompileContext,
): (condition?: string) => string {
  // The filter comes first, since it may add lookup joins.
  const filter = where.length > 0 ? [compileAll(where, context)] : [];
  const tables = [
    `FROM ${context.tables.get(undefined)!.sql}`,
    ...joins.map((join) => compileJoin(join, { ...context, lookupJoins: undefined })),
    ...(context.elementJoin ? [context.elementJoin] : []),
    ...Array.from(context.lookupJoins?.values() ?? [], ({ join }) => join),
  ].join('\n');
  return (condition) => {
    const conditions = condition ? [...filter, condition] : filter;
    return conditions.length > 0 ? `${tables}\nWHERE ${conditions.join(' AND ')}` : tables;
  };
}

/** The column of the scan's own table by which raw rows are sorted first, if there is one. */
function sortedColumn(
  { raw, groups, orderBy: [first] = [] }: Scan,
  context: CompileContext,
): ColumnReference | undefined {
  const of = raw && first ? groups[first.column] : undefined;
  return of?.kind === 'column' && of.join === undefined ? plainColumn(of, context) : undefined;
}
