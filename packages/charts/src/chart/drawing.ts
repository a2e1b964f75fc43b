import type { Result, Row } from '@imkit/engine';
import type { FormatterOf, LabelOf, DashboardText } from '@imkit/frame';
import type { UseVisualResult } from '@imkit/hooks';
import type { EChartsCoreOption } from 'echarts/core';
import type { Ref } from 'react';
import type { BucketScale, Span } from '../axis/bucket-scale';
import type { Brush } from '../brush/use-brush';
import type { Mark, Point, Size } from '../mark/mark';
import type { BrushKeys } from '../mark/use-keyboard';
import type { ColorOf } from '../theme/category-colors';
import type { ChartTheme } from '../theme/read-theme';

/** All that a picture depends on besides its result. */
export interface DrawContext {
  readonly size: Size;
  readonly theme: ChartTheme;
  readonly locale: string;
  readonly text: DashboardText;
  readonly formatterOf: FormatterOf;
  readonly labelOf: LabelOf;
  readonly colorOf: ColorOf;
  /** A range that a continuous axis must hold, besides that of the rows. */
  readonly extent?: Span | undefined;
  /** The user lays options over the picture, which may then style or label each mark. */
  readonly isOverridden?: boolean;
  /** Undefined while no mark needs to stand out. */
  readonly isSelected: ((row: Row) => boolean) | undefined;
}

/** A name beside its colour. */
export interface LegendEntry {
  readonly name: string;
  readonly color: string;
  /** What the swatch looks like, if not a square. */
  readonly shape?: 'line' | 'dashed' | 'none';
}

/** A line through some points, with a rim that sets it off from what it crosses. */
export interface Stroke {
  readonly points: readonly Point[];
  readonly color: string;
  readonly halo: string;
}

/** Two axes of numbers over one box. */
export interface Plane {
  readonly x: BucketScale;
  readonly y: BucketScale;
  /** Whether they are the first two groups, rather than measures. */
  readonly isOfFields: boolean;
  /** The numbers at which a row is drawn. */
  readonly valuesOf: (row: Row) => Point;
}

/** A picture, and where in it each row of the result is. */
export interface Drawing {
  readonly option: EChartsCoreOption;
  /** In the order in which the arrow keys visit them. */
  readonly marks: readonly Mark[];
  readonly legend?: readonly LegendEntry[] | undefined;
  /** Makes the picture brushable along its first group. */
  readonly scale?: BucketScale | undefined;
  readonly plane?: Plane | undefined;
  /** Drawn over the option's series. */
  readonly strokes?: readonly Stroke[] | undefined;
  /** Makes the up and down keys move between rows of marks. */
  readonly isGrid?: boolean;
}

/** What a component that lies over a chart's canvas is given. */
export interface OverlayProps {
  readonly drawing: Drawing;
  readonly visual: UseVisualResult;
  readonly brush: Brush;
  /** Where a brush leaves its answer to the keyboard. */
  readonly keys: Ref<BrushKeys>;
}

/** Thrown by a chart whose rows would make no readable picture. Other rows may, so it is no error. */
export class Undrawable extends Error {}

/** A kind of chart: a pure function from a result, which may have no rows, to its picture. */
export type Draw = (result: Result, context: DrawContext) => Drawing;
