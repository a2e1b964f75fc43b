import type { Result, ResultColumn, Row } from '@imkit/engine';
import type { FormatterOf, LabelOf, Translation } from '@imkit/frame';
import type { UseVisualResult } from '@imkit/hooks';
import type { EChartsCoreOption } from 'echarts/core';
import type { Ref } from 'react';
import type { Annotations } from '../annotation/annotation';
import type { BucketScale, Span } from '../axis/bucket-scale';
import type { GroupKey } from '../axis/key';
import type { Brush } from '../brush/use-brush';
import type { Mark, Point, Size } from '../mark/mark';
import type { BrushKeyHandlers } from '../mark/use-keyboard';
import type { ColorOf } from '../theme/chart-colors';
import type { ChartTheme } from '../theme/read-theme';
import type { FixedColorOf } from '../theme/value-colors';

/** Everything that a drawing depends on besides its result. */
export interface DrawContext {
  readonly size: Size;
  readonly theme: ChartTheme;
  readonly locale: string;
  readonly text: Translation;
  readonly formatterOf: FormatterOf;
  readonly labelOf: LabelOf;
  readonly colorOf: ColorOf;
  readonly fixedColorOf?: FixedColorOf;
  /** Set when one of several small multiples is drawn. */
  readonly panel?: PanelContext;
  /** The legend entries to draw, by id. It is undefined while the viewer has hidden none. */
  readonly shownSeries?: ReadonlyMap<string | undefined, LegendEntry>;
  /** A range that a continuous axis must include, in addition to that of the rows. */
  readonly extent?: Span | undefined;
  /** Whether the user gave `echarts` options, which may style or label individual marks. */
  readonly isOverridden?: boolean;
  /** Undefined when no mark is highlighted. */
  readonly isSelected: ((row: Row) => boolean) | undefined;
}

/** What a panel of small multiples is drawn with. Its result also has rows of other panels. */
export interface PanelContext {
  /** The group that splits the panels, and so makes no series. */
  readonly group: ResultColumn;
  /** Whether a row is this panel's own. The others only supply categories and series. */
  readonly has: (row: Row) => boolean;
  /** Widens a range to cover that of the same scale in every panel. */
  readonly share: (scale: string, span: Span) => Span;
}

/** One of a chart's small multiples. */
export interface Panel {
  readonly id: string;
  readonly name: string;
  readonly result: Result;
  readonly draw: (size: Size) => Drawing;
}

/** One item of a legend. */
export interface LegendEntry {
  /** Identifies the series across results. An entry without one is a note, and hides nothing. */
  readonly id?: string;
  readonly name: string;
  readonly color: string;
  /** The shape of the swatch. The default is a square. */
  readonly shape?: 'line' | 'dashed';
}

/** One line, or one set of bars of the same colour. */
export interface Series extends LegendEntry {
  readonly measure: ResultColumn;
  /** The groups after the first, of which the series has one member each. */
  readonly splitBy: readonly ResultColumn[];
  /** The rows, keyed by the first group. */
  readonly rows: ReadonlyMap<GroupKey, Row>;
}

/** The x and y scales of a plot with two numeric axes. */
export interface XYScales {
  readonly x: BucketScale;
  readonly y: BucketScale;
  /** Whether the axes are the first two groups, rather than measures. */
  readonly hasFieldAxes: boolean;
  /** The x and y values at which a row is drawn. */
  readonly valuesOf: (row: Row) => Point;
}

/** A chart's ECharts option, with the position of each row of the result. */
export interface Drawing {
  readonly option: EChartsCoreOption;
  /** In the order in which the arrow keys visit them. */
  readonly marks: readonly Mark[];
  readonly legend?: readonly LegendEntry[] | undefined;
  /** The small multiples to show in place of this drawing. */
  readonly panels?: readonly Panel[];
  /** The series that are stacked. The tooltip of a mark lists them all. */
  readonly stackedSeries?: readonly Series[] | undefined;
  /** The scale of the first group, if it can be brushed. */
  readonly scale?: BucketScale | undefined;
  readonly xyScales?: XYScales | undefined;
  readonly annotations?: Annotations | undefined;
  /**
   * Completes the option after the user's `echarts` override. Series that are added here are not
   * changed by the override, and do not shift the indexes that it refers to.
   */
  readonly afterOverride?: ((option: EChartsCoreOption) => EChartsCoreOption) | undefined;
  /** Makes the up and down keys move between rows of marks. */
  readonly isGrid?: boolean;
  /** Whether a right-to-left page shows the plot mirrored. */
  readonly canMirror?: boolean;
  /** Whether the marks run from right to left, as the arrow keys then do. */
  readonly isMirrored?: boolean;
}

/** The props of a component rendered over a chart's canvas. */
export interface OverlayProps {
  readonly drawing: Drawing;
  readonly visual: UseVisualResult;
  readonly brush: Brush;
  /** The overlay sets this ref to its brush's keyboard handlers. */
  readonly brushKeys: Ref<BrushKeyHandlers>;
}

/**
 * Thrown when the current rows cannot be drawn legibly. The chart shows it as a notice rather than
 * an error, since other filters may give rows that can.
 */
export class UndrawableError extends Error {}

/** A pure function from a result, which may have no rows, to its drawing. */
export type Draw = (result: Result, context: DrawContext) => Drawing;
