import type { Result } from '@imkit/engine';
import { bucketBands } from '../axis/bucket-bands';
import { toSeries } from '../axis/series';
import { upright } from '../axis/upright';
import { barMarks, barSeries } from '../bars/bar-series';
import type { DrawContext, Drawing } from '../chart/drawing';

/** Bars that fill their buckets, a hairline apart. */
export function drawHistogram(result: Result, context: DrawContext): Drawing {
  const table = toSeries(result, context);
  const { bands, axes, legend, scale } = upright(table, context, { bandsOf: bucketBands });
  const narrowest = bands.reduce((least, { box }) => Math.min(least, box.width), Infinity);
  const layout = { horizontal: false, thickness: narrowest - (narrowest > 4 ? 1.5 : 0) };
  return {
    option: { ...axes, series: barSeries(table, bands, layout, context) },
    marks: barMarks(table, bands, layout),
    legend,
    scale,
  };
}
