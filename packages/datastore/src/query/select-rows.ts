import { checkKeys, ImkitError, quote } from '@imkit/engine';
import { conjunctsOf, type StoreCondition } from '../condition/condition';
import { parseWhere } from '../condition/parse-where';
import type { DatastoreContext } from '../context';
import type { RowSelection } from '../requests';
import { isRecord } from '../row/value';
import { namesOf } from '../schema/schema';
import type { Bind, Session } from '../storage/session';
import type { StoreTable } from '../storage/store-table';
import { checkPatterns, compileCondition } from './compile-condition';
import type { IndexLookup } from './index-lookup';
import { readableFields, type ReadableFields } from './readable-fields';
import { compileScope } from './row-scope';

/** A compiled row selection: its WHERE clause, and the index lookup that it uses, if any. */
export interface CompiledSelection {
  readonly fields: ReadableFields;
  readonly lookup: IndexLookup | undefined;
  /** The SQL that follows WHERE. */
  readonly where: (bind: Bind) => string;
}

/**
 * Throws unless a request is an object with only `where`, `condition`, `signal` and `otherKeys`.
 */
export function checkRequest(request: unknown, method: string, otherKeys: string[] = []): void {
  if (!isRecord(request)) {
    const message = `${method} needs an object, such as { where: { id: 1 } }, not ${quote(request)}.`;
    throw new ImkitError('INVALID_QUERY', message);
  }
  // The server's own options are not among the known keys, so that no hint suggests them.
  const { scope, checkBytes, ...options } = request;
  checkKeys(options, ['where', 'condition', 'signal', ...otherKeys], 'INVALID_QUERY', method);
}

/**
 * `checkRequest` for a write. It rejects `where: undefined`, so that an unset variable cannot
 * select every row.
 */
export function checkWriteRequest(
  request: RowSelection,
  method: string,
  otherKeys?: string[],
): void {
  checkRequest(request, method, otherKeys);
  if (!('where' in request) || request.where !== undefined) return;
  const message = `The where of ${method} is undefined. To ${method} every row, give where: {}.`;
  throw new ImkitError('INVALID_FILTER', message);
}

/** Validates and compiles a request's conditions, using an index where one applies. */
export async function selectRows(
  context: DatastoreContext,
  session: Session,
  table: StoreTable,
  { where, condition, scope }: RowSelection,
): Promise<CompiledSelection> {
  const { conditions: custom, indexAdvisor } = context;
  const fields = readableFields(context, table);
  const parsed = parseWhere(fields.store, where, custom);
  const parts = (condition ? [parsed, condition] : [parsed]).flatMap(conjunctsOf);
  await checkPatterns(session, { kind: 'and', conditions: parts });

  const own = namesOf(table.store.fields);
  const tests = new Map(
    parts
      .filter((part) => part.kind === 'in')
      .filter(({ field }) => own.includes(field))
      .map((part) => [part.field, part]),
  );
  const equalities = new Map([...tests].map(([field, { values }]) => [field, values]));
  const lookup = indexAdvisor.lookup(table, equalities);
  const served = new Set<StoreCondition>(lookup?.index.fields.map((field) => tests.get(field)!));
  const conditions = parts.filter((part) => !served.has(part));
  const rest = (bind: Bind): string => {
    const requested = compileCondition({ kind: 'and', conditions }, fields, bind);
    return scope ? `${compileScope(context, table, scope, bind)} AND ${requested}` : requested;
  };
  if (!lookup || (conditions.length === 0 && !scope))
    return { fields, lookup, where: lookup?.sql ?? rest };
  // Mentioning rowid makes this a test of two columns, which DuckDB does not push down to the
  // table. There, it would prevent the index scan.
  return {
    fields,
    lookup,
    where: (bind) => `${lookup.sql(bind)} AND CASE WHEN rowid >= 0 THEN ${rest(bind)} END`,
  };
}
