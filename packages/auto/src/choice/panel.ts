import type { Group } from '@imkit/engine';
import type { Span } from '../profile/profile';

/** A number to show: that of the rows, or the sum or mean of a field. */
export type Figure =
  { readonly take: 'count' } | { readonly take: 'sum' | 'mean'; readonly field: string };

/** A chosen visual, as plain data. */
export type Panel =
  | {
      readonly kind: 'trend';
      readonly group: Group;
      readonly figure: Figure;
      readonly split?: string;
    }
  | {
      readonly kind: 'bars';
      readonly field: string;
      readonly figure: Figure;
      readonly limit?: number;
    }
  | { readonly kind: 'columns'; readonly field: string; readonly figure: Figure }
  | {
      readonly kind: 'histogram';
      readonly field: string;
      readonly step: number;
      readonly within?: Span;
    }
  | { readonly kind: 'places'; readonly x: Group; readonly y: Group }
  | { readonly kind: 'slicer'; readonly field: string };

/** All that a dashboard shows above its rows. */
export interface Layout {
  readonly figures: readonly Figure[];
  readonly search?: string;
  readonly panels: readonly Panel[];
}
