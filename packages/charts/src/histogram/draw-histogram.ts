import type { Result } from '@imkit/engine';
import { bucketBands } from '../axis/bucket-bands';
import { toSeries } from '../axis/series';
import { layoutCartesian } from '../axis/cartesian-layout';
import { barMarks, barSeries } from '../bars/bar-series';
import type { DrawContext, Drawing } from '../chart/drawing';

/** Draws bars as wide as their buckets, with a thin gap between them. */
export function drawHistogram(result: Result, context: DrawContext): Drawing {
  const table = toSeries(result, context);
  const { bands, axes, legend, scale } = layoutCartesian(table, context, { bandsOf: bucketBands });
  const narrowest = bands.reduce((least, { box }) => Math.min(least, box.width), Infinity);
  const layout = { horizontal: false, thickness: narrowest - (narrowest > 4 ? 1.5 : 0) };
  return {
    option: { ...axes, series: barSeries(table, bands, layout, context) },
    marks: barMarks(table, bands, layout),
    legend,
    scale,
  };
}
