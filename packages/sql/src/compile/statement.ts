import { aggregateType, relationsOf, scanTypes, type Scan } from '@imkit/engine';
import type { Statement } from '../database';
import type { Dialect } from '../dialect';
import type { StoredTable } from '../stored-table';
import { compileAggregate } from './aggregate';
import { compileCase } from './case';
import { plainColumn } from './column';
import { cast, type AliasedTable, type CompileContext } from './context';
import { compileExpression, compileGroup, type OutputColumn } from './expression';
import { storedExtremes } from './extremes';
import { limitText } from './limit-text';
import { listColumn, withElements } from './lists';
import { uniqueIdentifiers } from './quote-name';
import { derivedTable, namedTable, nullableTable, toStoredForm, virtualTable } from './relation';
import { compileSelect, outputNames, selectExtremes } from './select';
import { withoutUniqueCounts } from './unique-counts';

/** A scan's SQL statement, and the output columns that are needed to decode its result. */
export interface CompiledScan extends Statement {
  readonly outputs: readonly OutputColumn[];
}

const MANY_AGGREGATES = 64;

type StoredTables = ReadonlyMap<string, StoredTable>;

/** Compiles a scan to one SELECT. `stored` must describe every table in `tablesOf(requested)`. */
export function compileScan(
  requested: Scan,
  stored: StoredTables,
  dialect: Dialect,
  maxBytes = Infinity,
): CompiledScan {
  // Each distinct value becomes one bound parameter, numbered from 1.
  const parameters: string[] = [];
  const positions = new Map<string, number>();
  const bind = (text: string, sqlType?: string): string => {
    if (dialect.inlineText) return dialect.inlineText(text);
    const key = `${sqlType ?? ''}\0${text}`;
    if (!positions.has(key)) positions.set(key, parameters.push(text));
    return dialect.placeholder(positions.get(key)!, sqlType);
  };
  // `compileCase` is passed in because it imports the expression compiler, which calls it.
  const tables = scanContext(requested, stored, {
    dialect,
    bind,
    compileCase,
    listColumn,
    tables: new Map(),
    planned: { lists: 0 },
  });
  const { scan: unnested, context } = withElements(requested, tables);
  const scan = context.elementJoin ? unnested : withoutUniqueCounts(requested, context);
  const extremes = context.elementJoin ? undefined : storedExtremes(scan, context);
  const outputs = [
    ...scan.groups.map((group) => compileGroup(group, context)),
    ...scan.aggregates.map((aggregate, i) => ({
      sql: extremes?.[i]!.sql ?? compileAggregate(aggregate, context),
      type: aggregateType(aggregate),
    })),
  ];
  const columns = outputs.map((output) => output.sql);
  let sql = extremes
    ? selectExtremes(extremes, scan, context)
    : compileSelect(columns, scan, context);
  if (maxBytes < Infinity) {
    const names = outputNames(columns, context).map((name) => dialect.quoteName(name));
    sql = limitText(sql, names, outputs, maxBytes, dialect);
  }
  return { sql, parameters, outputs, maxBytes };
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
  const { wideAggregator } = outer.dialect;
  const isWide = wideAggregator && scan.aggregates.length > MANY_AGGREGATES;
  const dialect = isWide ? { ...outer.dialect, aggregator: wideAggregator } : outer.dialect;
  return { ...outer, dialect, tables: new Map(tables), lookupJoins: new Map() };
}

/**
 * Compiles a nested scan. Its result is never decoded, so local midnights are converted to instants
 * in the SQL. Unsorted raw rows keep their columns as they are stored, so that indexes still apply.
 */
function subquery(requested: Scan, alias: string, tables: CompileContext): AliasedTable {
  const { scan, context } = withElements(requested, tables);
  const types = scanTypes(scan);
  const keepsColumns = scan.raw && !scan.orderBy?.length;
  const kept = scan.groups.map((group) => (keepsColumns ? plainColumn(group, context) : undefined));
  const columns = [
    ...scan.groups.map((group, i) => kept[i]?.sql ?? compileExpression(group, context)),
    ...scan.aggregates.map((aggregate) => {
      const value = compileAggregate(aggregate, context);
      // ClickHouse's counts are unsigned, and would not mix with other integers.
      return aggregate.aggregation.startsWith('count')
        ? cast(value, context.dialect.types.bigint)
        : value;
    }),
  ].map((value, i) => (kept[i] ? value : toStoredForm(value, types[i]!, context)));
  const named = types.map((type, i) => ({ name: String(i), type }));
  const table = derivedTable(
    compileSelect(columns, scan, context),
    outputNames(columns, context),
    named,
    alias,
    context,
  );
  return {
    ...table,
    columns: table.columns.map((column, i) => {
      // The column may come through a join, which can add nulls and repeat rows.
      const stored = kept[i] && { ...kept[i], isNotNull: false, isUnique: false };
      return stored ? { ...stored, name: column.name, sql: column.sql } : column;
    }),
  };
}
