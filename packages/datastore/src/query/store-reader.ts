import { ImkitError, quote } from '@imkit/engine';
import type { StoreCondition } from '../condition/condition';
import type { Context } from '../context';
import type { StoreReader } from '../datastore';
import { checkCall } from '../options';
import type { StoreQuery } from '../requests';
import type { StoreRow } from '../row/row';
import { isRecord, valueOf } from '../row/value';
import { sameFields } from '../schema/schema';
import type { Session } from '../storage/session';
import type { Table } from '../storage/table';
import { compileQuery, QUERY_OPTIONS } from './compile-query';
import { queryPlan } from './query-plan';
import { checkRequest, selectRows } from './select-rows';

/** Runs work on a store's table when its turn comes, in a transaction or outside one. */
export type Access = <Result>(
  store: string,
  signal: AbortSignal | undefined,
  work: (session: Session, table: Table) => Promise<Result>,
) => Promise<Result>;

/** The methods that read. Each takes one statement, and so sees one state of the store. */
export function storeReader(context: Context, access: Access): StoreReader {
  async function read(session: Session, table: Table, query: StoreQuery): Promise<StoreRow[]> {
    const { sql, toRows } = compileQuery(
      table,
      query,
      await selectRows(context, session, table, query),
    );
    return toRows(await session.rows(sql));
  }

  return {
    query: (store, query = {}) =>
      access(store, query?.signal, (session, table) => {
        checkRequest(query, 'query', QUERY_OPTIONS);
        return read(session, table, query);
      }),
    get: (store, key, options) =>
      access(store, options?.signal, async (session, table) => {
        checkCall(options, 'get');
        const [row] = await read(session, table, { condition: keyCondition(table, key) });
        return row;
      }),
    count: (store, selection = {}) =>
      access(store, selection?.signal, async (session, table) => {
        checkRequest(selection, 'count');
        const { where } = await selectRows(context, session, table, selection);
        const [row] = await session.rows(
          (bind) => `SELECT count(*) FROM ${table.sql} WHERE ${where(bind)}`,
        );
        return Number(row![0]);
      }),
    plan: (store, query = {}) =>
      access(store, query?.signal, async (session, table) => {
        checkRequest(query, 'plan', QUERY_OPTIONS);
        const rows = await selectRows(context, session, table, query);
        return queryPlan(session, compileQuery(table, query, rows).sql, rows.lookUp);
      }),
  };
}

function keyCondition(table: Table, input: unknown): StoreCondition {
  const { name, key } = table.store;
  if (key.length === 0) {
    throw new ImkitError('INVALID_QUERY', `The store ${quote(name)} has no key. Use query.`);
  }
  const given = key.length === 1 && !isRecord(input) ? { [key[0]!]: input } : input;
  if (!isRecord(given) || !sameFields(Object.keys(given), key)) {
    const message = `The key of store ${quote(name)} is an object with the fields ${quote(key)}, not ${quote(given)}.`;
    throw new ImkitError('INVALID_QUERY', message);
  }
  const conditions = key.map((field): StoreCondition => ({
    kind: 'in',
    field,
    values: [valueOf(table.field(field), given[field])],
  }));
  return { kind: 'and', conditions };
}
