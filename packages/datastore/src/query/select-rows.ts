import { checkKeys, ImkitError, quote } from '@imkit/engine';
import { conjunctsOf, type StoreCondition } from '../condition/condition';
import { parseWhere } from '../condition/parse-where';
import type { Context } from '../context';
import type { RowSelection } from '../requests';
import { isRecord } from '../row/value';
import type { Bind, Session } from '../storage/session';
import type { Table } from '../storage/table';
import { checkPatterns, compileCondition } from './compile-condition';
import type { LookUp } from './look-up';

/** Some rows of a table. */
export interface Selection {
  readonly lookUp: LookUp | undefined;
  /** The SQL that follows WHERE. */
  readonly where: (bind: Bind) => string;
}

/** Refuses a request that is not an object of `where`, `condition`, `signal` and some more options. */
export function checkRequest(request: unknown, method: string, more: string[] = []): void {
  if (!isRecord(request)) {
    const message = `${method} needs an object, such as { where: { id: 1 } }, not ${quote(request)}.`;
    throw new ImkitError('INVALID_QUERY', message);
  }
  checkKeys(request, ['where', 'condition', 'signal', ...more], 'INVALID_QUERY', method);
}

/** As `checkRequest`, for a step that writes. A missing variable must not make it reach every row. */
export function checkEdit(request: RowSelection, method: string, more?: string[]): void {
  checkRequest(request, method, more);
  if (!('where' in request) || request.where !== undefined) return;
  const message = `The where of ${method} is undefined. To ${method} every row, give where: {}.`;
  throw new ImkitError('INVALID_FILTER', message);
}

/** Checks which rows a request means, and finds the index that leads to them. */
export async function selectRows(
  { conditions: custom, workload }: Context,
  session: Session,
  table: Table,
  { where, condition }: RowSelection,
): Promise<Selection> {
  const own = parseWhere(table.store, where, custom);
  const parts = (condition ? [own, condition] : [own]).flatMap(conjunctsOf);
  await checkPatterns(session, { kind: 'and', conditions: parts });

  const tests = new Map(
    parts.filter((part) => part.kind === 'in').map((part) => [part.field, part]),
  );
  const equalities = new Map([...tests].map(([field, { values }]) => [field, values]));
  const lookUp = workload.lookUp(table, equalities);
  const served = new Set<StoreCondition>(lookUp?.index.fields.map((field) => tests.get(field)!));
  const conditions = parts.filter((part) => !served.has(part));
  const rest = (bind: Bind): string => compileCondition({ kind: 'and', conditions }, table, bind);
  if (!lookUp || conditions.length === 0) return { lookUp, where: lookUp?.sql ?? rest };
  // A test of two columns is not pushed down to the table, where it would rule out the index.
  return {
    lookUp,
    where: (bind) => `${lookUp.sql(bind)} AND CASE WHEN rowid >= 0 THEN ${rest(bind)} END`,
  };
}
