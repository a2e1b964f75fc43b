import type { GroupInput, Measure, Query } from '@imkit/engine';
import type { Baseline, Compare, VisualProps } from '@imkit/frame';
import type { ReactNode } from 'react';

type Grouping =
  'groupBy' | 'pivotBy' | 'select' | 'rollup' | 'orderBy' | 'limit' | 'offset' | 'keep';

/** The props of `Kpi`. */
export interface KpiProps<
  Title extends ReactNode = string,
  Against extends Compare = Baseline,
> extends Omit<VisualProps<Title>, Grouping | 'onMarkClick'> {
  /**
   * Shows the change from a baseline: the filtered period shifted by an offset, as in `'-1 month'` or
   * `{ using: 'date', offset: '-1 month' }`, or another branch, as in `{ branch: 'main' }`.
   */
  readonly compare?: Against | undefined;
  /**
   * What the first measure aims at: a number, a measure, or the name of another of `measures`, which
   * is then not shown as a figure.
   */
  readonly target?: number | string | Measure | undefined;
  /** Colours a decrease, or a value within the target, as good. The default is false. */
  readonly lowerIsBetter?: boolean | undefined;
  /**
   * Draws a sparkline of each measure over this group, such as
   * `{ field: 'date', granularity: 'WEEK' }`.
   */
  readonly sparkline?: GroupInput | undefined;
  /** Extra filters for the sparkline only, such as one that excludes an incomplete day. */
  readonly sparklineFilters?: Query['filters'];
}
