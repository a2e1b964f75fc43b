import type { Query } from '../language/query/query';
import type { Result } from '../language/query/result';
import type { TextComparator } from '../language/value/compare';
import type { Runtime } from '../model/runtime';
import type { Source } from '../model/source';
import { bindFilters } from '../plan/bind-filter';
import { planFills } from '../plan/fill/plan-fills';
import { readOne } from '../plan/late-scans';
import { planGroupingSet, type GroupingSet } from '../plan/layout/grouping-set';
import { bindKeep } from '../plan/layout/keep';
import { resultShapeOf, type ResultShape } from '../plan/layout/result-shape';
import { OTHER, rolesOf } from '../plan/layout/roles';
import { isFlat, sortsOf, type Sort } from '../plan/layout/sorts';
import { planTops } from '../plan/layout/top-n';
import { createPlanner } from '../plan/plan-measure';
import { Planner } from '../plan/planner';
import { rowKeyOf } from '../result/headers';
import { bindHaving, prune } from '../result/prune';
import { ResultTable } from '../result/result-table';
import { sortKeys } from '../result/sort-keys';
import { textOrderOf, withMemberOrder } from '../result/text-order';
import { resultRows } from '../result/to-rows';
import type { Task } from '../scan/async/task';
import { allRows } from '../scan/columns/select-rows';
import { sortRows } from '../scan/columns/sort-rows';
import type { ScanOrder } from '../scan/scan';
import { withCollatedPages } from './collated-page';

/** A grouped query with its members and totals planned. Nothing has been scanned. */
export interface AggregatePlan {
  readonly shape: ResultShape;
  readonly planner: Planner;
  readonly sorts: readonly Sort[];
  /** The first grouping set is the finest, with no totals. */
  readonly groupingSets: readonly [GroupingSet, ...GroupingSet[]];
}

/** Validates a grouped query, and plans everything that does not depend on the data. */
export function planAggregateQuery(query: Query, source: Source, runtime: Runtime): AggregatePlan {
  const unfilled = resultShapeOf(query, source, runtime.calendar);
  const filters = bindFilters(query.filters ?? [], source, runtime.calendar);
  const { shape, memberPlanner } = planFills(unfilled, filters, runtime);
  const groups = shape.levels.map(({ group }) => group);
  const planner = createPlanner(shape.source, { groups, filters }, runtime);
  if (memberPlanner) planner.defer('members', () => memberPlanner);
  const sorts = sortsOf(shape);
  const [members, ...totals] = rolesOf(shape)
    .filter((roles) => !roles.includes(OTHER))
    .map((roles) => planGroupingSet(roles, shape, sorts, planner));
  return { shape, planner, sorts, groupingSets: [members!, ...totals] };
}

/** The plan's sort as a scan order, or undefined unless one sorted scan yields the whole result. */
export function pushdownOrder({
  shape,
  planner,
  sorts,
  groupingSets: [groupingSet],
}: AggregatePlan): ScanOrder[] | undefined {
  const isOneScan =
    isFlat(shape) &&
    !shape.query.at &&
    planner.pending === 1 &&
    groupingSet.measures.every(({ scanExpression }) => scanExpression);
  const hasOwnOrder = planner.scope.groups.some(({ sets, column }) => {
    const field = planner.source.fields.get(column.field ?? '');
    return sets ?? field?.derived ?? field?.members;
  });
  if (!isOneScan || hasOwnOrder) return undefined;
  const orders = new Map<string, ScanOrder>();
  for (const [position, sort] of sorts.entries()) {
    const output =
      sort.by === 'measure'
        ? groupingSet.sortedBy[position]!.scanExpression
        : planner.groupOutput(planner.scope, planner.scope.groups[sort.level]!.expression);
    if (output?.kind !== 'column' || sort.by === 'role') return undefined;
    if (!orders.has(output.name))
      orders.set(output.name, { column: Number(output.name), desc: sort.desc });
  }
  return [...orders.values()];
}

/** Executes a query that has groups or measures. */
export function* executeAggregateQuery(
  query: Query,
  source: Source,
  runtime: Runtime,
): Task<Result> {
  const plan = planAggregateQuery(query, source, runtime);
  const { shape, planner, sorts } = plan;
  const [{ measures }] = plan.groupingSets;
  const types = [...planner.scope.groups.map(({ column }) => column), ...measures].map(
    ({ type }) => type,
  );
  const having = bindHaving(shape, types, runtime.calendar);
  const keep = bindKeep(query, planner.scope.groups, runtime.calendar);
  const rank = planTops(shape, planner, keep);
  const orderBy = query.limit === undefined || having ? undefined : pushdownOrder(plan);
  if (
    orderBy &&
    keep.length > 0 &&
    !query.offset &&
    planner.scope.groups.every(({ column }) => !column.bucket)
  )
    return yield* pageWithKeptMembers(plan, source, runtime);
  const textOrder = textOrderOf(query, source, runtime.locale);
  if (orderBy && keep.length === 0) {
    const { scope } = planner;
    const comparators: (TextComparator | undefined)[] = [];
    for (const { expression, column } of scope.groups) {
      const output = planner.groupOutput(scope, expression);
      if (output.kind === 'column') comparators[Number(output.name)] = textOrder(column);
    }
    const paging = withCollatedPages(runtime, comparators, query.offset !== undefined);
    // Fetch one row more than the limit, to detect truncation.
    planner.page(scope, { orderBy, limit: (query.offset ?? 0) + query.limit! + 1 }, paging);
  }
  yield* planner.fetch();

  const tops = yield* readOne(rank);
  const others = rolesOf(shape)
    .filter((roles) => roles.includes(OTHER))
    .map((roles) => planGroupingSet(roles, shape, sorts, planner, tops));
  if (others.length > 0) yield* planner.fetch();

  const table = new ResultTable(shape, [...plan.groupingSets, ...others], tops);
  yield* table.load();
  const keys = sortKeys(sorts, table, shape, planner, textOrder);
  const sorted = sortRows(allRows(table.rowCount), keys);
  const { rows, isTruncated } = prune(sorted, table, shape, having, keep);
  const dropsMembers = [...tops].some(
    ([level, top]) => top.isTruncated && !shape.levels[level]!.top?.other,
  );
  const result = {
    ...resultRows(table, rows, shape, measures),
    truncated: isTruncated || dropsMembers,
    ...(planner.warnings.size > 0 && { warnings: [...planner.warnings] }),
  };
  return withMemberOrder(result, textOrder);
}

/**
 * Runs separate queries for the first page and the `keep` members, so the provider can apply the
 * limit.
 */
function* pageWithKeptMembers(
  { shape }: AggregatePlan,
  source: Source,
  runtime: Runtime,
): Task<Result> {
  const { keep = {}, ...query } = shape.query;
  const page = yield* executeAggregateQuery(query, source, runtime);
  if (!page.truncated) return page;
  const groups = page.columns.filter(({ role }) => role === 'group');
  const or = groups.flatMap(({ name, field = name }) =>
    Object.hasOwn(keep, name) ? { field, values: keep[name]! } : [],
  );
  const filters = [...(query.filters ?? []), { or }];
  const kept = yield* executeAggregateQuery(
    { ...query, filters, limit: undefined },
    source,
    runtime,
  );
  const pageKeys = new Set(page.rows.map((row) => rowKeyOf(row, groups)));
  const beyond = kept.rows.filter((row) => !pageKeys.has(rowKeyOf(row, groups)));
  const textOrder = textOrderOf(query, source, runtime.locale);
  return withMemberOrder({ ...page, rows: [...page.rows, ...beyond] }, textOrder);
}
