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
import { measureColumnOf, memberReader, readerOf, toRows } from '../result/to-rows';
import { one, runNow, type Task } from '../scan/async/task';
import { Column } from '../scan/columns/column';
import { allRows } from '../scan/columns/select-rows';
import { pageOf } from '../scan/columns/sort-rows';
import type { ColumnExpression } from '../scan/expression';
import { LruMap } from '../scan/lru-map';
import { scanTypes, type Scan } from '../scan/scan';
import { orderInScan, planAggregateQuery } from './aggregate-query';

/**
 * The plan of a query whose rows are those of one scan, renamed. Most charts have such a query.
 * Its filters only narrow that scan, so one plan serves every click and every step of a brush.
 */
export interface PlainPlan {
  readonly scan: Scan;
  readonly page: Pick<Scan, 'orderBy' | 'offset' | 'limit'>;
  readonly columns: readonly ResultColumn[];
  /** Where each column is in the scan's result. */
  readonly positions: readonly number[];
}

const PLAIN_KEYS = new Set([
  ...['source', 'groupBy', 'measures', 'filters', 'orderBy', 'offset', 'limit'],
  ...['cache', 'context', 'branch', 'defaultBranch'],
]);

/** The plans on each source, or null for a source on which a filter can do more than narrow. */
const plans = new WeakMap<Source, LruMap<PlainPlan | null> | null>();

/** Plans a checked query, unless an equal one has been planned. Null if it is not plain. */
export function plainPlanOf(query: Query, source: Source, runtime: Runtime): PlainPlan | null {
  for (const [key, value] of Object.entries(query))
    if (value !== undefined && !PLAIN_KEYS.has(key)) return null;
  if (!plans.has(source)) plans.set(source, isPlainSource(source) ? new LruMap(256) : null);
  const known = plans.get(source);
  const { measures = {}, orderBy, offset, limit } = query;
  if (!known || !Object.values(measures).every(({ node }) => isOfField(node, source))) return null;
  const groups = toGroups(query.groupBy);
  if (groups.some(({ sets }) => sets)) return null;
  const key = JSON.stringify([groups, measures, orderBy, offset, limit]);
  const plan = known.get(key);
  return plan === undefined ? known.set(key, planPlain(query, source, runtime)) : plan;
}

function isPlainSource(source: Source): boolean {
  return (
    source.stores.size + slicingLevels(source).length === 0 &&
    ![...source.fields.values()].some((field) => field.derived ?? field.unfilterable)
  );
}

/** Any other measure may depend on the filters, the context or the clock. */
function isOfField(node: MeasureNode | undefined, source: Source): boolean {
  if (node?.kind === 'named') return isOfField(source.measures.get(node.name)?.node, source);
  return node?.kind === 'aggregate' && typeof node.of !== 'object';
}

function planPlain(query: Query, source: Source, runtime: Runtime): PlainPlan | null {
  const plan = planAggregateQuery({ ...query, filters: [] }, source, runtime);
  const orderBy = orderInScan(plan);
  if (!orderBy) return null;
  const { planner, blocks } = plan;
  const { scope } = planner;
  const { measures } = blocks[0];
  const { offset = 0, limit } = query;
  // One row more than the limit shows whether any were left out.
  if (limit !== undefined) planner.page(scope, { orderBy, limit: offset + limit + 1 });
  const outputs = [
    ...scope.groups.map(({ expression }) => planner.groupInScan(scope, expression)),
    ...measures.map(({ inScan }) => inScan),
  ];
  return {
    scan: runNow(planner.scans())![0]!,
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

/** Answers a query by its plain plan. */
export function* plainQuery(
  { scan, page, columns, positions }: PlainPlan,
  { filters = [] }: Query,
  source: Source,
  runtime: Runtime,
): Task<Result> {
  const where = conjuncts(filters).map((filter) => bindFilter(filter, source, runtime.calendar));
  const cells = yield* one(runtime.scan(source, scanOf(source, { ...scan, where })));
  const types = scanTypes(scan);
  const columnAt = (at: number): Column => Column.of(types[at]!, cells.columns[at]!);
  const readers = columns.map((column, i) =>
    column.role === 'group'
      ? memberReader(column, columnAt(positions[i]!))
      : readerOf(column, cells.columns[positions[i]!]!),
  );
  const rows = toRows(readers, pageOf(allRows(cells.rowCount), page, columnAt)) as Result['rows'];
  const truncated = cells.rowCount > (page.offset ?? 0) + rows.length;
  // A caller who sorted the plan's own list would put later values under the wrong names.
  return { rows, columns: [...columns], truncated };
}
