import type { Result } from '@imkit/engine';
import { annotate, hasAnnotations } from '../annotation/annotate';
import { layoutCartesian } from '../axis/cartesian-layout';
import type { DrawContext, Drawing } from '../chart/drawing';
import { isCategorical } from '../chart/mirror';
import { withBarParts } from './bar-annotations';
import { BAND_FILL, barMarks, barSeries, MAX_BAR_THICKNESS, stackMarks } from './bar-series';
import { toBarTable, type BarSettings } from './bar-table';
import { appendLines, lineSeries, withLineParts } from './lines';

export { drawRows } from './draw-rows';

/** Draws vertical bars on the left axis, and any lines on the right axis or on the same one. */
export function drawColumns(
  result: Result,
  context: DrawContext,
  settings: BarSettings = {},
): Drawing {
  const { all, table, right, stack, totalOf, whole, notes, range, colorOf, describe } = toBarTable(
    result,
    context,
    settings,
  );
  const axes = layoutCartesian(table, context, {
    ...range,
    right,
    rightAxis: settings.lineAxis,
    settings: { ...settings, notes },
  });
  const { bands, plot, left, legend } = axes;
  const sideBySide = stack ? 1 : table.series.length;
  const thickness = Math.min(
    (bands[0]?.box.width ?? 0) * BAND_FILL,
    sideBySide * MAX_BAR_THICKNESS,
  );
  const layout = {
    horizontal: false,
    thickness,
    stack,
    axis: left,
    asShares: settings.percent,
    colorOf,
  };
  const lineAxis = axes.right ?? left;
  const lines = right ? lineSeries(right, bands, lineAxis, axes.right ? 1 : 0, context.theme) : [];
  const hasLabels = settings.dataLabels;
  const annotateAll = (): Drawing['annotations'] => {
    const extras = { hasLabels, totalOf, whole };
    const parts = withBarParts(axes.parts, table, bands, layout, extras, context);
    return annotate(
      right ? withLineParts(parts, right, bands, lineAxis, hasLabels, context) : parts,
      settings,
      context,
    );
  };
  return {
    option: { ...axes.axes, series: barSeries(table, bands, layout, context) },
    marks: describe(
      stack && table.split && table.series[0]
        ? stackMarks(table, bands, { ...layout, stack }, plot)
        : barMarks(table.series[0] ? table : all, bands, layout),
    ),
    afterOverride: right && ((option) => appendLines(option, lines, axes.right?.domain)),
    annotations: hasAnnotations(axes.parts, settings) || whole ? annotateAll() : undefined,
    legend,
    stackedSeries: stack && table.series,
    canMirror: isCategorical(table.group),
  };
}
