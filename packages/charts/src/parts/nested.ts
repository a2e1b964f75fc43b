import { toGroups, type Query } from '@imkit/engine';
import type { ChartProps } from '../chart/chart';
import { withOther } from './with-other';

/** What a chart of nested parts takes. */
export interface NestedProps extends Omit<ChartProps, 'rollup' | 'pivotBy'> {
  /**
   * The most members within each parent before the rest become "Other". The default is 40 for one
   * group, 15 for two and 8 for more.
   */
  readonly limit?: number | undefined;
}

/** The query of nested parts, whose parents are subtotals that the engine takes from the rows. */
export function nested(query: Query): Query {
  const usual = [40, 15][toGroups(query.groupBy).length - 1] ?? 8;
  return { ...withOther(query, usual), rollup: true };
}
