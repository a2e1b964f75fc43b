import type { VisualProps } from '@imkit/frame';
import type { ReactNode } from 'react';
import type { FieldControlProps } from '../control/field-control';

/** The props of `Slicer`. */
export interface SlicerProps<Title extends ReactNode = string>
  extends FieldControlProps<Title>, Pick<VisualProps, 'measures' | 'orderBy' | 'onMarkClick'> {
  /**
   * The number of values listed initially, and added each time the user loads more. The default is
   * 100.
   */
  readonly limit?: number | undefined;
  /** A list, which is the default, a button that opens that list, or a button for each value. */
  readonly variant?: 'list' | 'dropdown' | 'buttons' | undefined;
  /** Whether several values can be chosen. The default is true. */
  readonly multiple?: boolean | undefined;
  /** For a list field, whether rows need `any` chosen value or `all`, until the viewer switches. */
  readonly match?: 'any' | 'all' | undefined;
}

/** The props that each variant gets. */
export interface VariantProps extends SlicerProps<ReactNode> {
  readonly showMore: () => void;
}
