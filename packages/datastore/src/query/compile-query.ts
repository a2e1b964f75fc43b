import { checkKeys, ImkitError, quote } from '@imkit/engine';
import type { StoreOrder, StoreQuery } from '../requests';
import { isRecord } from '../row/value';
import { namesOf, type FieldSchema } from '../schema/schema';
import type { Bind } from '../storage/session';
import type { Table } from '../storage/table';
import type { Selection } from './select-rows';

export const QUERY_OPTIONS = ['fields', 'orderBy', 'limit', 'offset'];

/** A query's SELECT, and the fields that it gives. */
export interface CompiledQuery {
  readonly fields: readonly FieldSchema[];
  readonly sql: (bind: Bind) => string;
}

/** The order is always total, so that pages neither overlap nor leave gaps. */
export function compileQuery(table: Table, query: StoreQuery, rows: Selection): CompiledQuery {
  const { key } = table.store;
  const { fields = namesOf(table.store.fields), orderBy = [], limit, offset = 0 } = query;
  if (![fields, orderBy].every(Array.isArray) || fields.length === 0) {
    refuse('fields and orderBy must be lists, such as ["city"], and fields cannot be empty.');
  }
  const orders = [...orderBy, ...key].map(toOrder);
  const order = [
    ...orders.map(({ field, desc }) => `${table.column(field)}${desc ? ' DESC' : ''} NULLS LAST`),
    ...(key.length === 0 ? ['rowid'] : []),
  ];
  const page = `${limit === undefined ? '' : `LIMIT ${count('limit', limit)} `}OFFSET ${count('offset', offset)}`;
  const select = (from: string): string =>
    `SELECT ${table.columns(fields)} FROM ${from} ORDER BY ${order.join(', ')} ${page}`;
  const read = table.columns([...new Set([...fields, ...orders.map(({ field }) => field)])]);

  return {
    fields: fields.map((field) => table.field(field)),
    sql(bind) {
      const matching = `${table.sql} WHERE ${rows.where(bind)}`;
      if (!rows.lookUp || limit === undefined) return select(matching);
      // A limit sends a filter of its own down to the table, which would rule out the index.
      return `WITH found AS MATERIALIZED (SELECT ${read}, rowid FROM ${matching}) ${select('found')}`;
    },
  };
}

function toOrder(order: StoreOrder): Exclude<StoreOrder, string> {
  if (typeof order === 'string') return { field: order };
  if (!isRecord(order) || typeof (order.desc ?? false) !== 'boolean') {
    refuse(`An order is a field or { field, desc: true }, not ${quote(order)}.`);
  }
  checkKeys(order, ['field', 'desc'], 'INVALID_QUERY', 'orderBy');
  return order;
}

function count(option: string, value: number): number {
  if (Number.isSafeInteger(value) && value >= 0) return value;
  refuse(`The ${option} must be a whole number from 0, not ${quote(value)}.`);
}

function refuse(message: string): never {
  throw new ImkitError('INVALID_QUERY', message);
}
