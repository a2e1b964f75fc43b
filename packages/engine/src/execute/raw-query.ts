import { checkColumnNames } from '../language/query/check-query';
import type { Query } from '../language/query/query';
import type { Result, Row } from '../language/query/result';
import { readsStore } from '../model/joins/store-scan';
import type { Runtime } from '../model/runtime';
import { scanOf, sourceUnder } from '../model/scan-of';
import type { Source } from '../model/source';
import { bindFilters } from '../plan/bind-filter';
import { bindGroup } from '../plan/bind-group';
import { createPlanner } from '../plan/plan-measure';
import { textOrderOf } from '../result/text-order';
import { arrayReader, readerOf, toRows } from '../result/to-rows';
import { one, type Task } from '../scan/async/task';
import { allRows } from '../scan/columns/select-rows';
import { sortAndPage } from '../scan/columns/sort-rows';
import type { Expression } from '../scan/expression';
import { withCollatedPages } from './collated-page';

/** Executes a `select` query. The provider applies the sort, offset and limit. */
export function* executeRawQuery(query: Query, source: Source, runtime: Runtime): Task<Result> {
  const { select = '*', orderBy = [], limit, offset } = query;
  const selected = select === '*' ? defaultFields(source) : select;
  if (!source.open) checkColumnNames(query, selected);
  if (selected.length === 0) return { rows: [], columns: [], truncated: false };
  const names = [...new Set([...selected, ...orderBy.map(({ field }) => field)])];
  const fields = names.map((field) => bindGroup({ field }, source, runtime.calendar));
  const filters = bindFilters(query.filters ?? [], source, runtime.calendar);

  // Break ties by the other fields, so that pages neither overlap nor skip a row.
  const ties = selected.filter((name) => !orderBy.some(({ field }) => field === name));
  const orders = [...orderBy, ...ties.map((field) => ({ field, desc: false }))];
  const { derived } = createPlanner(source, { groups: [], filters }, runtime);
  const parts = yield* derived.substitute({
    where: filters.map(({ condition }) => condition),
    groups: fields.map(({ expression }) => wholeValue(expression)),
    aggregates: [],
    raw: true,
    orderBy: orders.map(({ field, desc = false }) => ({ column: names.indexOf(field), desc })),
    limit: limit === undefined ? undefined : limit + 1,
    offset,
  });
  const groups = [...parts.groups];
  const weighted = parts.orderBy.flatMap((order) => {
    const weight = derived.weightExpression(names[order.column]!);
    return weight ? [{ ...order, column: groups.push(weight) - 1 }, order] : order;
  });
  const scan = scanOf(yield* sourceUnder(source, parts.where), {
    ...parts,
    groups,
    orderBy: weighted,
  });
  const textOrder = textOrderOf(query, source, runtime.locale);
  const comparators = fields.map(({ column }) => textOrder(column));
  // Finding the page of a text's order takes more scans, so only a requested order gets them.
  const isSortedByText = orderBy.length > 0 && comparators[weighted[0]!.column];
  const paging = isSortedByText ? withCollatedPages(runtime, comparators) : runtime;
  const fetched = yield* one(paging.scan(source, scan));
  const rowCount = Math.min(fetched.rowCount, limit ?? Infinity);
  const truncated = fetched.rowCount > rowCount;
  // One of several pages leaves ties as the provider cut them, so that its size changes no order.
  const isPage = offset !== undefined && (offset > 0 || truncated);
  const used = comparators.map((each, i) =>
    isPage && ties.includes(names[i]!) ? undefined : each,
  );
  // The row after the page only detects truncation, so it is not sorted into the page.
  const result = used.some(Boolean)
    ? sortAndPage({ ...fetched, rowCount }, { ...scan, offset: 0 }, used)
    : fetched;

  const columns = fields
    .slice(0, selected.length)
    .map(({ column }) => ({ ...column, role: 'field' as const }));
  const rows = toRows(
    columns.map((column, i) => (column.list ? arrayReader : readerOf)(column, result.columns[i]!)),
    allRows(rowCount),
  );
  return { rows: rows as Row[], columns, truncated };
}

/** Reads a list whole, so that its row is listed once. */
function wholeValue(expression: Expression): Expression {
  if (expression.kind !== 'column' || !expression.list) return expression;
  return { ...expression, type: 'string', list: { ...expression.list, read: 'whole' } };
}

/** The fields of `select: '*'`. Store fields are excluded, since they would repeat the rows. */
function defaultFields(source: Source): string[] {
  return [...source.fields.values()].flatMap(({ name, expression }) =>
    readsStore(source, expression) ? [] : name,
  );
}
