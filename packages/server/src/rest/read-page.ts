import { findField, type StoreOrder } from '@imkit/datastore';
import { pastLimit } from '../limits';
import type { StoreRights } from '../permissions/rights';
import { refusing } from '../refusal';
import type { Context } from './context';
import { selectionOf } from './selection';
import type { RowPage, RowQuery } from './service';
import { onBranch } from './store-error';

const DEFAULT_PAGE_ROWS = 100;

/** A page of the rows that meet a condition, with the fields that the user may read. */
export async function readPage(
  context: Context,
  branch: string,
  name: string,
  query: RowQuery,
): Promise<RowPage> {
  const { datastore, rights, limits, signal } = context;
  const stores = await context.stores();
  await rights.branch(datastore, branch);
  const store = stores.find(name);
  const { schema } = store;
  const { limit = Math.min(DEFAULT_PAGE_ROWS, limits.maxPageRows), offset = 0 } = query;
  if (limit > limits.maxPageRows) throw pastLimit('maxPageRows', limits);
  const select = [...new Set(query.select ?? schema.fields.map((field) => field.name))];
  for (const field of [...select, ...(query.orderBy ?? []).map((order) => order.field)]) {
    refusing(() => findField(schema, field));
  }

  const reader = datastore.branch(branch);
  const selection = { condition: selectionOf(context, schema, query), signal };
  const orderBy = totalOrder(store, query.orderBy);
  const rows = await onBranch(
    branch,
    reader.query(name, { ...selection, select, orderBy, limit, offset }),
  );
  const end = offset + rows.length;
  const isLast = rows.length < limit && (rows.length > 0 || offset === 0);
  const total = isLast ? end : await onBranch(branch, reader.count(name, selection));
  return { rows, total, nextOffset: end < total ? end : null };
}

/**
 * A datastore settles ties by key, or else by storage. Either can follow a hidden field, so the
 * visible fields then come first, and leave only rows that look the same.
 */
function totalOrder(
  { schema, hidesFields }: StoreRights,
  asked: RowQuery['orderBy'] = [],
): StoreOrder[] {
  const last = hidesFields && schema.key.length === 0 ? schema.fields : [];
  const orders = new Map<string, StoreOrder>();
  for (const order of [...asked, ...last.map(({ name }) => ({ field: name }))]) {
    if (!orders.has(order.field)) orders.set(order.field, order);
  }
  return [...orders.values()];
}
