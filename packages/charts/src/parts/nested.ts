import { toGroups, type Query } from '@imkit/engine';
import type { ReactNode } from 'react';
import type { ChartProps } from '../chart/chart';
import { withOther } from './with-other';

/** The props that `Sunburst` and `TreeMap` share. */
export interface NestedProps<Title extends ReactNode> extends Omit<
  ChartProps<Title>,
  'rollup' | 'pivotBy'
> {
  /**
   * The maximum number of values within each parent; the rest are combined as "Other". The default
   * is 40 for one group, 15 for two and 8 for more.
   */
  readonly limit?: number | undefined;
}

/**
 * Adds "Other" and a rollup to a query, so that the engine aggregates each parent from the rows.
 */
export function nested(query: Query): Query {
  const defaultLimit = [40, 15][toGroups(query.groupBy).length - 1] ?? 8;
  return { ...withOther(query, defaultLimit), rollup: true };
}
