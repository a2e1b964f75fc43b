import type { Result, Row } from '@imkit/engine';
import type { FormatterOf, LabelOf } from '@imkit/frame';
import type { EChartsCoreOption } from 'echarts/core';
import type { BucketScale, Span } from '../axis/bucket-scale';
import type { Mark, Size } from '../mark/mark';
import type { ColorOf } from '../theme/category-colors';
import type { ChartTheme } from '../theme/read-theme';

/** All that a picture depends on besides its result. */
export interface DrawContext {
  readonly size: Size;
  readonly theme: ChartTheme;
  readonly locale: string;
  readonly formatterOf: FormatterOf;
  readonly labelOf: LabelOf;
  readonly colorOf: ColorOf;
  /** A range that a continuous axis must hold, besides that of the rows. */
  readonly extent?: Span | undefined;
  /** Undefined while no mark needs to stand out. */
  readonly isSelected: ((row: Row) => boolean) | undefined;
}

/** A name beside its colour. */
export interface LegendEntry {
  readonly name: string;
  readonly color: string;
}

/** A picture, and where in it each row of the result is. */
export interface Drawing {
  readonly option: EChartsCoreOption;
  /** In the order in which the arrow keys visit them. */
  readonly marks: readonly Mark[];
  readonly legend?: readonly LegendEntry[] | undefined;
  /** Makes the picture brushable along its first group. */
  readonly scale?: BucketScale | undefined;
}

/** A kind of chart: a pure function from a result, which may have no rows, to its picture. */
export type Draw = (result: Result, context: DrawContext) => Drawing;
