import { checkKeys, comparatorOf, ImkitError, quote } from '@imkit/engine';
import type { StoreOrder, StoreQuery } from '../requests';
import type { EncodedCell } from '../row/codec';
import type { StoreRow } from '../row/row';
import { rowDecoder } from '../row/row-codec';
import { isRecord } from '../row/value';
import { namesOf } from '../schema/schema';
import type { Bind } from '../storage/session';
import type { StoreTable } from '../storage/store-table';
import type { CompiledSelection } from './select-rows';

export const QUERY_OPTIONS = ['select', 'orderBy', 'limit', 'offset'];

/** A query's SELECT, and a function that converts its result to rows. */
export interface CompiledQuery {
  readonly sql: (bind: Bind) => string;
  readonly toRows: (cells: EncodedCell[][]) => StoreRow[];
}

/**
 * Compiles a query. The key or row id breaks ties, so that pages neither overlap nor leave gaps.
 */
export function compileQuery(
  table: StoreTable,
  query: StoreQuery,
  rows: CompiledSelection,
): CompiledQuery {
  const { key } = table.store;
  const { select: fields = namesOf(table.store.fields), orderBy = [], limit, offset = 0 } = query;
  if (![fields, orderBy].every(Array.isArray) || fields.length === 0) {
    refuse('select and orderBy must be lists, such as ["city"], and select cannot be empty.');
  }
  const decodeRow = rowDecoder(fields.map((field) => rows.fields.field(field)));
  const columns = fields.map((field) => rows.fields.column(field));
  const tieBreakers = key.length > 0 ? key.map((field) => table.column(field)) : ['rowid'];
  const matching = (bind: Bind): string => `FROM ${table.sql} WHERE ${rows.where(bind)}`;

  if (orderBy.length === 0 && limit === undefined && offset === 0) {
    // Sort in JavaScript, since setting up a sort takes DuckDB as long as a whole index lookup.
    const selected = [
      ...columns,
      ...tieBreakers.filter((tieBreaker) => !columns.includes(tieBreaker)),
    ];
    const order = byCells(tieBreakers.map((tieBreaker) => selected.indexOf(tieBreaker)));
    return {
      sql: (bind) => `SELECT ${selected.join(', ')} ${matching(bind)}`,
      toRows: (cells) => cells.sort(order).map(decodeRow),
    };
  }

  const sorted = orderBy
    .map(toOrder)
    .map(({ field, desc }) => ({ field, column: rows.fields.column(field), desc }));
  const order = [
    ...sorted.map(({ column, desc }) => (desc ? `${column} DESC` : column)),
    ...tieBreakers,
  ];
  const select = (from: string): string =>
    [
      `SELECT ${columns.join(', ')} ${from}`,
      `ORDER BY ${order.map((each) => `${each} NULLS LAST`).join(', ')}`,
      ...(limit === undefined ? [] : [`LIMIT ${checkCount('limit', limit)}`]),
      `OFFSET ${checkCount('offset', offset)}`,
    ].join(' ');
  const needed = [...new Set([...columns, ...sorted.map(({ column }) => column), ...tieBreakers])];
  const own = namesOf(table.store.fields);
  const readsOwn = [...fields, ...sorted.map(({ field }) => field)].every((name) =>
    own.includes(name),
  );
  return {
    // DuckDB pushes a filter down to the table for a LIMIT, which would prevent an index scan.
    // Materializing the matches first avoids that.
    sql: (bind) =>
      rows.lookup && limit !== undefined && readsOwn
        ? `WITH found AS MATERIALIZED (SELECT ${needed.join(', ')} ${matching(bind)}) ${select('FROM found')}`
        : select(matching(bind)),
    toRows: (cells) => cells.map(decodeRow),
  };
}

/** A comparator that sorts rows by the cells at some positions, in the order that DuckDB would. */
function byCells(positions: readonly number[]): (a: EncodedCell[], b: EncodedCell[]) => number {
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

function checkCount(option: string, value: number): number {
  if (Number.isSafeInteger(value) && value >= 0) return value;
  refuse(`The ${option} must be a whole number from 0, not ${quote(value)}.`);
}

function refuse(message: string): never {
  throw new ImkitError('INVALID_QUERY', message);
}
