import type { Group } from '@imkit/engine';
import type { Span } from '../profile/profile';

/** A number to show: that of the rows, or the sum or mean of a field. A large one is shortened. */
export type Figure =
  | { readonly take: 'count' }
  | { readonly take: 'sum' | 'mean'; readonly field: string; readonly isLarge?: true };

interface Measured {
  readonly figure: Figure;
}

interface OfField {
  readonly field: string;
}

/** A chosen visual, as plain data. */
export type Panel =
  | (Measured & { readonly kind: 'trend'; readonly group: Group; readonly split?: string })
  | (Measured &
      OfField & { readonly kind: 'bars'; readonly upright?: true; readonly limit?: number })
  | (Measured & OfField & { readonly kind: 'columns' | 'slicer' })
  | (OfField & { readonly kind: 'histogram'; readonly step: number; readonly within?: Span })
  | { readonly kind: 'places'; readonly x: Group; readonly y: Group };

/** All that a dashboard shows above its rows. */
export interface Layout {
  readonly figures: readonly Figure[];
  readonly search?: string;
  readonly panels: readonly Panel[];
}
