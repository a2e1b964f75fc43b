import { findField, type StoreOrder } from '@imkit/datastore';
import { withRequestErrors } from '../http/request-error';
import { limitError } from '../limits/limit-error';
import type { StoreRights } from '../permissions/rights';
import type { ServiceContext } from './context';
import { rowCondition } from './row-condition';
import type { RowPage, RowQuery } from './service';
import { withBranchErrors } from './store-error';

const DEFAULT_PAGE_ROWS = 100;

/** A page of the rows that meet a condition, with the fields that the user may read. */
export async function readPage(
  context: ServiceContext,
  branch: string,
  name: string,
  query: RowQuery,
): Promise<RowPage> {
  const { datastore, rights, limits, signal } = context;
  const stores = await context.stores();
  await rights.findBranch(datastore, branch);
  const store = stores.find(name);
  const { schema, scope } = store;
  const { limit = Math.min(DEFAULT_PAGE_ROWS, limits.maxPageRows), offset = 0 } = query;
  if (limit > limits.maxPageRows) throw limitError('maxPageRows', limits);
  const select = [...new Set(query.select ?? schema.fields.map((field) => field.name))];
  for (const field of [...select, ...(query.orderBy ?? []).map((order) => order.field)]) {
    withRequestErrors(() => findField(schema, field));
  }

  const reader = datastore.branch(branch);
  const selection = { condition: rowCondition(context, schema, query), scope, signal };
  const orderBy = totalOrder(store, query.orderBy);
  const checkBytes = (bytes: number): void => {
    if (bytes > limits.maxPageBytes) throw limitError('maxPageBytes', limits);
  };
  const rows = await withBranchErrors(
    branch,
    reader.query(name, { ...selection, select, orderBy, limit, offset, checkBytes }),
  );
  const end = offset + rows.length;
  const isLast = rows.length < limit && (rows.length > 0 || offset === 0);
  const total = isLast ? end : await withBranchErrors(branch, reader.count(name, selection));
  return { rows, total, nextOffset: end < total ? end : null };
}

/**
 * A datastore breaks ties by key, or else by storage order. Either can reveal a hidden field, so
 * the visible fields are then added as tie-breakers. Rows that still tie look identical.
 */
function totalOrder(
  { schema, hidesFields }: StoreRights,
  requested: RowQuery['orderBy'] = [],
): StoreOrder[] {
  const tieBreakers = hidesFields && schema.key.length === 0 ? schema.fields : [];
  const orders = new Map<string, StoreOrder>();
  for (const order of [...requested, ...tieBreakers.map(({ name }) => ({ field: name }))]) {
    if (!orders.has(order.field)) orders.set(order.field, order);
  }
  return [...orders.values()];
}
