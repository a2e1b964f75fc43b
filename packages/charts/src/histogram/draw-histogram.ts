import type { Result } from '@imkit/engine';
import { annotate, hasAnnotations } from '../annotation/annotate';
import { bucketBands } from '../axis/bucket-bands';
import { layoutCartesian } from '../axis/cartesian-layout';
import { withBarParts } from '../bars/bar-annotations';
import { barMarks, barSeries } from '../bars/bar-series';
import { toBarTable } from '../bars/bar-table';
import type { DrawContext, Drawing } from '../chart/drawing';
import type { SeriesSettings } from '../plot/use-plot-settings';

/** Draws bars as wide as their buckets, with a thin gap between them. */
export function drawHistogram(
  result: Result,
  context: DrawContext,
  settings: SeriesSettings = {},
): Drawing {
  const { table, whole, range, colorOf, describe } = toBarTable(result, context, settings);
  const { bands, axes, legend, scale, left, parts } = layoutCartesian(table, context, {
    ...range,
    bandsOf: bucketBands,
    settings,
  });
  const narrowest = bands.reduce((least, { box }) => Math.min(least, box.width), Infinity);
  const thickness = narrowest - (narrowest > 4 ? 1.5 : 0);
  const layout = { horizontal: false, thickness, axis: left, colorOf };
  const extras = { hasLabels: settings.dataLabels, whole };
  return {
    option: { ...axes, series: barSeries(table, bands, layout, context) },
    marks: describe(barMarks(table, bands, layout)),
    annotations:
      hasAnnotations(parts, settings) || whole
        ? annotate(withBarParts(parts, table, bands, layout, extras, context), settings, context)
        : undefined,
    legend,
    scale,
  };
}
