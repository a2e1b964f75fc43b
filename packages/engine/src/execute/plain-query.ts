import { conjuncts } from '../language/filter/where';
import { toGroups } from '../language/group/group';
import type { MeasureNode } from '../language/measure/node';
import type { Query } from '../language/query/query';
import type { Result, ResultColumn } from '../language/query/result';
import { slicingLevels } from '../model/hierarchy';
import type { Runtime } from '../model/runtime';
import { scanOf } from '../model/scan-of';
import type { Source } from '../model/source';
import { bindFilter } from '../plan/bind-filter';
import { textOrderOf, withMemberOrder } from '../result/text-order';
import { measureColumnOf, memberReader, readerOf, toRows } from '../result/to-rows';
import { one, runSync, type Task } from '../scan/async/task';
import { collated } from '../scan/columns/collate';
import { Column } from '../scan/columns/column';
import { allRows } from '../scan/columns/select-rows';
import { pageOf } from '../scan/columns/sort-rows';
import type { ColumnExpression } from '../scan/expression';
import { LruMap } from '../scan/lru-map';
import { scanTypes, type Scan } from '../scan/scan';
import { pushdownOrder, planAggregateQuery } from './aggregate-query';
import { withCollatedPages } from './collated-page';

/**
 * The plan of a query whose result is one scan with its columns renamed, as most charts' are.
 * Filters only add conditions to that scan, so one plan serves every click and brush step.
 */
export interface PlainPlan {
  readonly scan: Scan;
  readonly page: Pick<Scan, 'orderBy' | 'offset' | 'limit'>;
  readonly columns: readonly ResultColumn[];
  /** For each result column, its index in the scan's result. */
  readonly positions: readonly number[];
}

const PLAIN_KEYS = new Set([
  ...['source', 'groupBy', 'measures', 'filters', 'orderBy', 'offset', 'limit'],
  ...['collate', 'cache', 'context', 'branch', 'defaultBranch'],
]);

/**
 * Cached plans by source. Null for a source where filters can change more than a scan's conditions.
 */
const plans = new WeakMap<Source, LruMap<PlainPlan | null> | null>();

/** Returns the memoized plan of a validated query, or null if the query is not a plain one. */
export function plainPlanOf(query: Query, source: Source, runtime: Runtime): PlainPlan | null {
  for (const [key, value] of Object.entries(query))
    if (value !== undefined && !PLAIN_KEYS.has(key)) return null;
  if (!plans.has(source)) plans.set(source, isPlainSource(source) ? new LruMap(256) : null);
  const cache = plans.get(source);
  const { measures = {}, orderBy, offset, limit } = query;
  if (!cache || !Object.values(measures).every(({ node }) => isFieldAggregate(node, source)))
    return null;
  const groups = toGroups(query.groupBy);
  if (groups.some(({ sets }) => sets)) return null;
  const key = JSON.stringify([groups, measures, orderBy, offset, limit]);
  const plan = cache.get(key);
  return plan === undefined ? cache.set(key, planPlain(query, source, runtime)) : plan;
}

function isPlainSource(source: Source): boolean {
  return (
    source.stores.size + slicingLevels(source).length === 0 &&
    ![...source.fields.values()].some((field) => field.derived ?? field.unfilterable)
  );
}

/**
 * Whether a measure is a basic aggregate of a field. Others may depend on filters, context or time.
 */
function isFieldAggregate(node: MeasureNode | undefined, source: Source): boolean {
  if (node?.kind === 'named') return isFieldAggregate(source.measures.get(node.name)?.node, source);
  return node?.kind === 'aggregate' && typeof node.of !== 'object';
}

function planPlain(query: Query, source: Source, runtime: Runtime): PlainPlan | null {
  const plan = planAggregateQuery({ ...query, filters: [] }, source, runtime);
  const orderBy = pushdownOrder(plan);
  if (!orderBy) return null;
  const { planner, groupingSets } = plan;
  const { scope } = planner;
  const { measures } = groupingSets[0];
  const { offset = 0, limit } = query;
  // Fetch one row more than the limit, to detect truncation.
  if (limit !== undefined) planner.page(scope, { orderBy, limit: offset + limit + 1 });
  const outputs = [
    ...scope.groups.map(({ expression }) => planner.groupOutput(scope, expression)),
    ...measures.map(({ scanExpression }) => scanExpression),
  ];
  return {
    scan: runSync(planner.scans())![0]!,
    page: { orderBy, offset, limit },
    columns: [
      ...scope.groups.map(({ column }) => column),
      ...Object.entries(query.measures ?? {}).map((named, i) =>
        measureColumnOf(named, measures[i]!, measures[i]!.type!, source),
      ),
    ],
    positions: outputs.map((output) => Number((output as ColumnExpression).name)),
  };
}

/** Executes a query with its plain plan. */
export function* executePlainQuery(
  { scan, page, columns, positions }: PlainPlan,
  query: Query,
  source: Source,
  runtime: Runtime,
): Task<Result> {
  const { filters = [], offset } = query;
  const where = conjuncts(filters).map((filter) => bindFilter(filter, source, runtime.calendar));
  const textOrder = textOrderOf(query, source, runtime.locale);
  const comparators = scan.groups.map((_, at) => textOrder(columns[positions.indexOf(at)]!));
  const paging = withCollatedPages(runtime, comparators, offset !== undefined);
  const scanResult = yield* one(paging.scan(source, scanOf(source, { ...scan, where })));
  const types = scanTypes(scan);
  const columnAt = (at: number): Column => Column.of(types[at]!, scanResult.columns[at]!);
  const readers = columns.map((column, i) =>
    column.role === 'group'
      ? memberReader(column, columnAt(positions[i]!))
      : readerOf(column, scanResult.columns[positions[i]!]!),
  );
  const rows = toRows(
    readers,
    pageOf(allRows(scanResult.rowCount), page, (at) => collated(columnAt(at), comparators[at])),
  ) as Result['rows'];
  const truncated = scanResult.rowCount > (page.offset ?? 0) + rows.length;
  // Copy the columns: a caller who sorted the cached array would mislabel later results.
  return withMemberOrder({ rows, columns: [...columns], truncated }, textOrder);
}
