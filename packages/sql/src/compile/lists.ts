import {
  ImkitError,
  indexOfPart,
  keyOf,
  LIST_PATTERNS,
  mapOperands,
  mapScanExpressions,
  quote,
  testedType,
  testsElement,
  unnestingOf,
  type ColumnExpression,
  type Expression,
  type FieldType,
  type Scan,
} from '@imkit/engine';
import type { ColumnReference } from '../stored-table';
import { findColumn } from './column';
import { compileAll, compileCondition } from './condition';
import { cast, type AliasedTable, type CompileContext } from './context';
import { compileExpression } from './expression';
import { uniqueIdentifiers } from './quote-name';
import { derivedTable, toStoredForm } from './relation';

/** The column that a scan reads from a list: its element, its JSON text, or the result of a test. */
export function listColumn(expression: ColumnExpression, context: CompileContext): ColumnReference {
  const { name, type, list } = expression;
  const { dialect, tables } = context;
  const computed = (sql: string): ColumnReference => ({
    name,
    type,
    sql,
    sqlType: dialect.types[type],
    native: true,
  });
  if (typeof list?.read === 'object') {
    const elements = elementTable(expression, testedType(list.read), 'tested', context);
    const inner = { ...context, tables: new Map([[undefined, elements]]), lookupJoins: undefined };
    const condition = compileCondition(list.read, inner);
    return computed(`(EXISTS (SELECT 1 FROM ${elements.sql} WHERE ${condition}))`);
  }
  if (list?.read === 'each') return tables.get(keyOf(expression))!.columns[0]!;
  const stored = storedColumn(expression, context);
  const value = isArray(stored) ? `to_json(${textsOf(stored, context)})` : stored.sql;
  const text = stored.type === 'vector' ? dialect.readStored(stored, context) : value;
  // A vector is read as floats, which would round a long integer.
  return computed(
    cast(/bigint|hugeint/i.test(stored.sqlType) ? value : text, dialect.types.string),
  );
}

/**
 * Rewrites a scan of the elements of lists to read a lateral join. That join has the distinct values
 * of the scan's keys in each row, so that no row counts twice in a cell.
 */
export function withElements(
  scan: Scan,
  context: CompileContext,
): { scan: Scan; context: CompileContext } {
  const unnesting = unnestingOf(scan);
  if (!unnesting) return { scan, context: { ...context, elementJoin: undefined } };
  const { lists, where, keys } = unnesting;
  const { dialect, tables } = context;
  const from = lists.map(
    (list, i) => [keyOf(list), elementTable(list, list.type, `list${i}`, context)] as const,
  );
  const inner = { ...context, tables: new Map([...tables, ...from]), lookupJoins: undefined };
  const columns = keys.map(({ type }, i) => ({ name: `key${i}`, type }));
  const names = columns.map(({ name }) => name);
  const outputs = keys.map((key, i) => {
    const value = toStoredForm(compileExpression(key, inner), key.type, inner);
    return `${value} AS ${dialect.quoteName(names[i]!)}`;
  });
  const select = [
    `SELECT DISTINCT ${outputs.join(', ') || '1'}`,
    `FROM ${from.map(([, table]) => table.sql).join(', ')}`,
    ...(where.length > 0 ? [`WHERE ${compileAll(where, inner)}`] : []),
  ].join(' ');
  const table = derivedTable(select, names, columns, freeAlias('elements', context), context);

  const join = keyOf(unnesting);
  const replace = (expression: Expression): Expression => {
    const position = indexOfPart(expression, keys);
    if (position < 0) return mapOperands(expression, replace);
    return { kind: 'column', type: expression.type, name: names[position]!, join };
  };
  const rowConditions = scan.where.filter((condition) => !testsElement(condition));
  return {
    scan: mapScanExpressions({ ...scan, where: rowConditions }, replace),
    context: {
      ...context,
      tables: new Map(tables).set(join, table),
      elementJoin: `CROSS JOIN LATERAL ${table.sql}`,
    },
  };
}

/** Whether the database stores a column as arrays, rather than as their JSON text. */
export function isArray({ sqlType }: ColumnReference): boolean {
  return sqlType.endsWith(']');
}

/** The elements of one row's list, as a table with the column `element`. */
function elementTable(
  list: ColumnExpression,
  type: FieldType,
  name: string,
  context: CompileContext,
): AliasedTable {
  const { dialect, bind } = context;
  const convert = (text: string): string => {
    if (type !== 'integer' && type !== 'number') return text;
    const digits = type === 'integer' ? `split_part(${text}, '.', 1)` : text;
    const isNumeric = dialect.matches(text, bind(LIST_PATTERNS[type]));
    return `CASE WHEN ${isNumeric} THEN ${cast(digits, dialect.types[type])} END`;
  };
  const texts = textsOf(storedColumn(list, context), context);
  const select = dialect.lists!.elements(texts, convert);
  const columns = [{ name: 'element', type }];
  return derivedTable(select, ['element'], columns, freeAlias(name, context), context);
}

function storedColumn({ name, join }: ColumnExpression, context: CompileContext): ColumnReference {
  if (context.dialect.lists)
    return findColumn({ kind: 'column', type: 'string', name, join }, context);
  const message = `This database cannot read ${quote(name)} as a list. Put its elements in a store.`;
  throw new ImkitError('UNSUPPORTED', message);
}

function textsOf(column: ColumnReference, context: CompileContext): string {
  return context.dialect.lists!.texts(column, context);
}

/** An alias that hides none of the scan's tables. */
function freeAlias(name: string, { tables }: CompileContext): string {
  return uniqueIdentifiers([...Array.from(tables.values(), ({ alias }) => alias), name]).at(-1)!;
}
