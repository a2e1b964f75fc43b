import { ImkitError, quote } from '@imkit/engine';
import type { StoreCondition } from '../condition/condition';
import type { DatastoreContext } from '../context';
import type { StoreReader } from '../datastore';
import { checkCallOptions } from '../options';
import type { StoreQuery } from '../requests';
import type { StoreRow } from '../row/row';
import { isRecord, normalizeValue } from '../row/value';
import { sameFields } from '../schema/schema';
import type { Session } from '../storage/session';
import type { StoreTable } from '../storage/store-table';
import { compileQuery, QUERY_OPTIONS } from './compile-query';
import { measureRows } from './measure-rows';
import { queryPlan } from './query-plan';
import { checkRequest, selectRows } from './select-rows';

/** Schedules work on a store's table, either as a step of a transaction or on a read connection. */
export type WithTable = <Result>(
  store: string,
  signal: AbortSignal | undefined,
  work: (session: Session, table: StoreTable) => Promise<Result>,
) => Promise<Result>;

/**
 * Builds the read methods. Each reads its rows in one statement, and so sees a consistent state.
 */
export function storeReader(context: DatastoreContext, access: WithTable): StoreReader {
  async function read(session: Session, table: StoreTable, query: StoreQuery): Promise<StoreRow[]> {
    const rows = await selectRows(context, session, table, query);
    const { sql, toRows } = compileQuery(table, query, rows);
    if (query.checkBytes) {
      const fields = query.select?.map((name) => rows.fields.field(name)) ?? table.store.fields;
      query.checkBytes(await measureRows(session, sql, fields));
    }
    return toRows(await session.rows(sql));
  }

  return {
    query: (store: string, query: StoreQuery = {}) =>
      access(store, query?.signal, (session, table) => {
        checkRequest(query, 'query', QUERY_OPTIONS);
        return read(session, table, query);
      }),
    get: (store, key, options) =>
      access(store, options?.signal, async (session, table) => {
        checkCallOptions(options, 'get');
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
        return queryPlan(session, compileQuery(table, query, rows).sql, rows.lookup);
      }),
  };
}

function keyCondition(table: StoreTable, input: unknown): StoreCondition {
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
    values: [normalizeValue(table.field(field), given[field])],
  }));
  return { kind: 'and', conditions };
}
