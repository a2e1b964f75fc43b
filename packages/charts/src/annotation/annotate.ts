import { countArgs } from '@imkit/frame';
import type { AxisOptions, BucketAxisOptions } from '../axis/axis-options';
import { maxLabelWidth, shortenLabels } from '../axis/label';
import type { ValueAxis } from '../axis/value-axis';
import type { DrawContext } from '../chart/drawing';
import type { Box, Point } from '../mark/mark';
import { readableOn } from '../theme/contrast';
import type { Annotations, Label, Shape } from './annotation';
import { drawGuides, type AnnotatedPlot } from './draw-guides';
import { encloses, LabelPlacer, type Side } from './label-placer';
import type { Guide } from './reference';

/** The settings that the charts with axes share. */
export interface PlotSettings {
  readonly valueAxis?: AxisOptions | undefined;
  readonly groupAxis?: BucketAxisOptions | undefined;
  readonly guides?: readonly Guide[] | undefined;
  readonly dataLabels?: boolean | undefined;
  /** Messages to show above the plot. */
  readonly notes?: readonly string[] | undefined;
}

/** A value to write on a mark, on the first of the sides that has room. */
export interface DataLabel {
  readonly text: string;
  readonly target: Box;
  readonly sides: readonly Side[];
  /** The colour behind a label that goes inside. */
  readonly fill?: string;
}

/** The height of a row of text above or below a plot. */
export const CAPTION_HEIGHT = 18;
/** No plot has room for more labels than this, so the rest are not tried. */
const MAX_DATA_LABELS = 400;

/** Says how many values lie beyond the ends of their axes. `others` counts any that are not drawn. */
export function offAxisNotes(
  axes: readonly (ValueAxis | undefined)[],
  { text, formatterOf }: DrawContext,
  others = 0,
): string[] {
  const beyond = axes.flatMap(
    (axis) => axis?.beyond.map((value) => axis.isLog && value <= 0) ?? [],
  );
  const notPositive = beyond.filter(Boolean).length;
  const outside = beyond.length - notPositive + others;
  return [
    ...(outside > 0 ? [text.outsideAxis(...countArgs(outside, formatterOf))] : []),
    ...(notPositive > 0 ? [text.offLogScale(...countArgs(notPositive, formatterOf))] : []),
  ];
}

/** A row of text at `y`, such as an axis' title. `align` is from 0 for left to 1 for right. */
export function caption(
  text: string | undefined,
  y: number,
  align: number,
  { size, theme }: DrawContext,
  share = 1,
): Label[] {
  if (!text) return [];
  const [line = ''] = shortenLabels([text], size.width * share, theme);
  const width = maxLabelWidth([line], theme, 400);
  return [
    {
      text: line,
      color: theme.muted,
      box: { x: (size.width - width) * align, y, width, height: 14 },
    },
  ];
}

/** An arrowhead for a value beyond an end of its axis. `side` is 1 past the upper end, or -1. */
export function arrowAt({ x, y }: Point, side: number, isVertical: boolean): Point[] {
  return [
    [4, 0],
    [-4, -4.5],
    [-4, 4.5],
  ].map(([along = 0, across = 0]) =>
    isVertical ? { x: x + across, y: y - along * side } : { x: x + along * side, y: y + across },
  );
}

/** What a chart adds to its plot. */
export interface PlotParts extends AnnotatedPlot {
  /** The height above the plot that labels may use. */
  readonly headroom: number;
  readonly captions: readonly Label[];
  readonly arrows: readonly Point[][];
  readonly shapes?: readonly Shape[];
  readonly dataLabels?: readonly DataLabel[];
}

/** Whether a plot has anything to annotate. Most have not, and skip that work at each drag step. */
export function hasAnnotations(
  { captions }: PlotParts,
  { guides = [], dataLabels }: PlotSettings,
): boolean {
  return captions.length + guides.length > 0 || dataLabels === true;
}

/** Gathers a plot's annotations. Guides are labelled first, and data labels take the room left. */
export function annotate(
  parts: PlotParts,
  { guides = [] }: PlotSettings,
  { theme, size }: DrawContext,
): Annotations {
  const { box: plot, headroom, captions, arrows, obstacles, dataLabels = [] } = parts;
  // Horizontal bars can leave a narrow plot, so their labels may use the chart's whole width.
  const [x, width] =
    parts.rulers.value?.isVertical === false
      ? [0, size.width]
      : [plot.x, Math.min(plot.width + 8, size.width - plot.x)];
  const placer = new LabelPlacer(
    { x, y: plot.y - headroom, width, height: plot.height + headroom },
    theme,
  );
  const drawn = drawGuides(guides, parts, placer, theme);
  const stride = Math.ceil(dataLabels.length / MAX_DATA_LABELS);
  const labels = dataLabels.flatMap(
    ({ text, target, sides, fill = theme.surface }, i): Label | [] => {
      for (const side of i % stride === 0 ? sides : []) {
        const box = placer.beside(text, target, side);
        if (side !== 'inside') {
          if (placer.take([box], obstacles)) return { text, box, color: theme.text, hasHalo: true };
        } else if (encloses(target, box) && placer.take([box])) {
          return { text, box, color: readableOn(fill, '#10131a', '#fff') };
        }
      }
      return [];
    },
  );
  return {
    shapes: [
      ...(parts.shapes ?? []),
      ...drawn.shapes,
      ...(arrows.length > 0 ? [{ paths: arrows, color: theme.text }] : []),
    ],
    labels: [...captions, ...drawn.labels, ...labels],
    descriptions: [...captions.map(({ text }) => text), ...drawn.descriptions],
  };
}
