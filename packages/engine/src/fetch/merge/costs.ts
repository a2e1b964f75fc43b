import type { Condition, Expression } from '../../scan/expression';
import type { Aggregate, Scan } from '../../scan/scan';
import { operandsOf, testsOf } from '../../scan/walk';
import { decompose } from '../tiles/partials';
import type { Estimator } from './estimator';

/** Rough nanoseconds for each kind of work. Only their ratios matter. */
export interface Costs {
  /** For each scan, whatever it reads. */
  readonly scan: number;
  /** For each row of the table and each test of the scan's conditions. */
  readonly filter: number;
  /** For each row that passes, and each group, aggregate, join or computed expression. */
  readonly group: number;
  readonly aggregate: number;
  readonly join: number;
  readonly compute: number;
  /** For each value of the result. */
  readonly value: number;
}

/** Measured on DuckDB. A row store takes longer over each row, and so gains more from merging. */
export const DATABASE_COSTS: Costs = {
  scan: 1_500_000,
  filter: 3,
  group: 5,
  aggregate: 3,
  join: 15,
  compute: 8,
  value: 300,
};

/** The in-memory provider keeps selections, joins and computed columns from scan to scan. */
export const MEMORY_COSTS: Costs = {
  scan: 50_000,
  filter: 0,
  group: 2.5,
  aggregate: 2,
  join: 0,
  compute: 0,
  value: 60,
};

/** The cost of each cell of a merged result, for each scan that is computed from it. */
export const DERIVE_COST = 150;

/** How many times a sum's work a distinct count or a percentile takes. */
const HOLISTIC = 5;
/** Beyond this many cells, the aggregates no longer fit the processor's cache. */
const CACHED_CELLS = 20_000;

/** The estimated cost of a scan that gives a number of cells. */
export function costOf(scan: Scan, cells: number, estimator: Estimator, costs: Costs): number {
  const computing = (expression: Expression): number => {
    if (expression.kind === 'column') return expression.type === 'string' ? costs.compute : 0;
    const own = expression.kind === 'case' ? expression.cases.length : 1;
    return own * costs.compute + sumOf(operandsOf(expression), computing);
  };
  const testing = (condition: Condition, each: number): number =>
    sumOf(testsOf(condition), (test) => each + computing(test.of));
  const aggregating = (aggregate: Aggregate): number =>
    costs.aggregate * (decompose(aggregate) ? 1 : HOLISTIC) +
    (aggregate.where ? costs.aggregate + testing(aggregate.where, costs.aggregate) : 0);

  const perRow =
    sumOf(scan.groups, (group) => costs.group + computing(group)) +
    sumOf(scan.aggregates, aggregating) +
    scan.joins.length * costs.join;
  const filtering = Math.max(0, ...scan.where.map((each) => testing(each, costs.filter)));
  const values =
    Math.min(cells, scan.limit ?? cells) * (scan.groups.length + scan.aggregates.length);
  return (
    costs.scan +
    estimator.rows([]) * filtering +
    estimator.rows(scan.where) * perRow * (1 + Math.min(1, cells / CACHED_CELLS / 5)) +
    values * costs.value
  );
}

function sumOf<Item>(items: readonly Item[], valueOf: (item: Item) => number): number {
  return items.reduce((sum, item) => sum + valueOf(item), 0);
}
