import { planBlock, type Block } from '../plan/layout/block';
import { bindKeep } from '../plan/layout/keep';
import { isFlat, sortKeys, sortsOf, type Sort } from '../plan/layout/sorts';
import { outlineOf, type Outline } from '../plan/layout/result-shape';
import { bindHaving, prune } from '../result/prune';
import { OTHER, rolesOf } from '../plan/layout/roles';
import { Sheet } from '../result/result-table';
import { sheetRows } from '../result/to-rows';
import { planTops } from '../plan/layout/top';
import { allRows } from '../scan/columns/select-rows';
import { sortRows } from '../scan/columns/sort-rows';
import { bindFilters } from '../plan/bind-filter';
import { Planner } from '../plan/planner';
import { placeOf } from '../result/headers';
import type { ScanOrder } from '../scan/scan';
import type { Source } from '../model/source';
import type { Runtime } from '../model/runtime';
import type { Task } from '../scan/async/task';
import type { Query } from '../language/query/query';
import type { Result } from '../language/query/result';

/** A grouped query with its members and totals planned. Nothing has been scanned. */
export interface AggregatePlan {
  readonly outline: Outline;
  readonly planner: Planner;
  readonly sorts: readonly Sort[];
  /** The block of plain members comes first. */
  readonly blocks: readonly [Block, ...Block[]];
}

/** Checks a grouped query, and plans all of it that does not depend on the data. */
export function planAggregateQuery(query: Query, source: Source, runtime: Runtime): AggregatePlan {
  const outline = outlineOf(query, source, runtime.calendar);
  const groups = outline.levels.map(({ group }) => group);
  const filters = bindFilters(query.filters ?? [], source, runtime.calendar);
  const planner = new Planner(outline.source, { groups, filters }, runtime);
  const sorts = sortsOf(outline);
  const [members, ...totals] = rolesOf(outline)
    .filter((roles) => !roles.includes(OTHER))
    .map((roles) => planBlock(roles, outline, sorts, planner));
  return { outline, planner, sorts, blocks: [members!, ...totals] };
}

/** The order of a plan as its provider can apply it, if one scan gives the whole result. */
export function orderInScan({
  outline,
  planner,
  sorts,
  blocks: [block],
}: AggregatePlan): ScanOrder[] | undefined {
  const isOneScan =
    isFlat(outline) &&
    !outline.query.at &&
    planner.pending === 1 &&
    block.measures.every(({ inScan }) => inScan);
  const hasOwnOrder = planner.scope.groups.some(({ sets, column }) => {
    const field = planner.source.fields.get(column.field ?? '');
    return sets ?? field?.derived ?? field?.members;
  });
  if (!isOneScan || hasOwnOrder) return undefined;
  const orders = new Map<string, ScanOrder>();
  for (const [position, sort] of sorts.entries()) {
    const output =
      sort.by === 'measure'
        ? block.sortedBy[position]!.inScan
        : planner.groupInScan(planner.scope, planner.scope.groups[sort.level]!.expression);
    if (output?.kind !== 'column' || sort.by === 'role') return undefined;
    if (!orders.has(output.name))
      orders.set(output.name, { column: Number(output.name), desc: sort.desc });
  }
  return [...orders.values()];
}

/** Answers a query with groups or measures. */
export function* aggregateQuery(query: Query, source: Source, runtime: Runtime): Task<Result> {
  const plan = planAggregateQuery(query, source, runtime);
  const { outline, planner, sorts } = plan;
  const [{ measures }] = plan.blocks;
  const types = [...planner.scope.groups.map(({ column }) => column), ...measures].map(
    ({ type }) => type,
  );
  const having = bindHaving(outline, types, runtime.calendar);
  const keep = bindKeep(query, planner.scope.groups, runtime.calendar);
  const rank = planTops(outline, planner, keep);
  const orderBy = query.limit === undefined || having ? undefined : orderInScan(plan);
  if (
    orderBy &&
    keep.length > 0 &&
    !query.offset &&
    planner.scope.groups.every(({ column }) => !column.bucket)
  )
    return yield* pageAndKept(plan, source, runtime);
  // One row more than the limit shows whether any were left out.
  if (orderBy && keep.length === 0)
    planner.page(planner.scope, { orderBy, limit: (query.offset ?? 0) + query.limit! + 1 });
  yield* planner.fetch();

  const tops = rank();
  const others = rolesOf(outline)
    .filter((roles) => roles.includes(OTHER))
    .map((roles) => planBlock(roles, outline, sorts, planner, tops));
  if (others.length > 0) yield* planner.fetch();

  const sheet = new Sheet(outline, [...plan.blocks, ...others], tops);
  const sorted = sortRows(allRows(sheet.rowCount), sortKeys(sorts, sheet, outline, planner));
  const { rows, isCut } = prune(sorted, sheet, outline, having, keep);
  const losesMembers = [...tops].some(
    ([level, top]) => top.isCut && !outline.levels[level]!.top?.other,
  );
  return { ...sheetRows(sheet, rows, outline, measures), truncated: isCut || losesMembers };
}

/** Asks for a first page and for the kept members apart, so that the provider still cuts the page. */
function* pageAndKept({ outline }: AggregatePlan, source: Source, runtime: Runtime): Task<Result> {
  const { keep = {}, ...query } = outline.query;
  const page = yield* aggregateQuery(query, source, runtime);
  if (!page.truncated) return page;
  const groups = page.columns.filter(({ role }) => role === 'group');
  const or = groups.flatMap(({ name, field = name }) =>
    Object.hasOwn(keep, name) ? { field, values: keep[name]! } : [],
  );
  const filters = [...(query.filters ?? []), { or }];
  const kept = yield* aggregateQuery({ ...query, filters, limit: undefined }, source, runtime);
  const places = new Set(page.rows.map((row) => placeOf(row, groups)));
  const beyond = kept.rows.filter((row) => !places.has(placeOf(row, groups)));
  return { ...page, rows: [...page.rows, ...beyond] };
}
