import type { Group } from '@imkit/engine';
import type { Interval } from '../profile/profile';

/** The row count, or the sum or mean of a field. `isLarge` selects compact notation. */
export type Metric =
  | { readonly aggregate: 'count' }
  | { readonly aggregate: 'sum' | 'mean'; readonly field: string; readonly isLarge?: true };

interface WithMetric {
  readonly metric: Metric;
}

interface WithField {
  readonly field: string;
}

/** A chosen visual, as plain data. */
export type Panel =
  | (WithMetric & { readonly kind: 'trend'; readonly group: Group; readonly split?: string })
  | (WithMetric &
      WithField & { readonly kind: 'bars'; readonly vertical?: true; readonly limit?: number })
  | (WithMetric & WithField & { readonly kind: 'columns' | 'slicer' })
  | (WithField & { readonly kind: 'histogram'; readonly step: number; readonly within?: Interval })
  | { readonly kind: 'places'; readonly x: Group; readonly y: Group };

/** Everything that a dashboard shows above its data table. */
export interface DashboardLayout {
  readonly metrics: readonly Metric[];
  readonly search?: string;
  readonly panels: readonly Panel[];
}
