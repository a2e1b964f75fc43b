import { checkKeys, comparatorOf, ImkitError, quote } from '@imkit/engine';
import type { StoreOrder, StoreQuery } from '../requests';
import type { Cell } from '../row/codec';
import type { StoreRow } from '../row/row';
import { rowWriter } from '../row/row-codec';
import { isRecord } from '../row/value';
import { namesOf } from '../schema/schema';
import type { Bind } from '../storage/session';
import type { Table } from '../storage/table';
import type { Selection } from './select-rows';

export const QUERY_OPTIONS = ['select', 'orderBy', 'limit', 'offset'];

/** A query's SELECT, and how to make rows of its result. */
export interface CompiledQuery {
  readonly sql: (bind: Bind) => string;
  readonly toRows: (cells: Cell[][]) => StoreRow[];
}

/** The order is always total, so that pages neither overlap nor leave gaps. */
export function compileQuery(table: Table, query: StoreQuery, rows: Selection): CompiledQuery {
  const { key } = table.store;
  const { select: fields = namesOf(table.store.fields), orderBy = [], limit, offset = 0 } = query;
  if (![fields, orderBy].every(Array.isArray) || fields.length === 0) {
    refuse('select and orderBy must be lists, such as ["city"], and select cannot be empty.');
  }
  const write = rowWriter(fields.map((field) => table.field(field)));
  const columns = fields.map((field) => table.column(field));
  const ties = key.length > 0 ? key.map((field) => table.column(field)) : ['rowid'];
  const matching = (bind: Bind): string => `FROM ${table.sql} WHERE ${rows.where(bind)}`;

  if (orderBy.length === 0 && limit === undefined && offset === 0) {
    // Setting up a sort takes DuckDB as long as a whole look-up.
    const selected = [...columns, ...ties.filter((tie) => !columns.includes(tie))];
    const order = byCells(ties.map((tie) => selected.indexOf(tie)));
    return {
      sql: (bind) => `SELECT ${selected.join(', ')} ${matching(bind)}`,
      toRows: (cells) => cells.sort(order).map(write),
    };
  }

  const sorted = orderBy
    .map(toOrder)
    .map(({ field, desc }) => ({ column: table.column(field), desc }));
  const order = [...sorted.map(({ column, desc }) => (desc ? `${column} DESC` : column)), ...ties];
  const select = (from: string): string =>
    [
      `SELECT ${columns.join(', ')} ${from}`,
      `ORDER BY ${order.map((each) => `${each} NULLS LAST`).join(', ')}`,
      ...(limit === undefined ? [] : [`LIMIT ${count('limit', limit)}`]),
      `OFFSET ${count('offset', offset)}`,
    ].join(' ');
  const needed = [...new Set([...columns, ...sorted.map(({ column }) => column), ...ties])];
  return {
    // A limit sends a filter of its own down to the table, which would rule out the index.
    sql: (bind) =>
      rows.lookUp && limit !== undefined
        ? `WITH found AS MATERIALIZED (SELECT ${needed.join(', ')} ${matching(bind)}) ${select('FROM found')}`
        : select(matching(bind)),
    toRows: (cells) => cells.map(write),
  };
}

/** Orders rows by some of their cells, as DuckDB would. */
function byCells(positions: readonly number[]): (a: Cell[], b: Cell[]) => number {
  const compareText = comparatorOf('string');
  return (left, right) => {
    for (const position of positions) {
      const [a = null, b = null] = [left[position], right[position]];
      if (a === b) continue;
      if (a === null || b === null) return a === null ? 1 : -1;
      return typeof a === 'string' ? compareText(a, String(b)) : a < b ? -1 : 1;
    }
    return 0;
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
