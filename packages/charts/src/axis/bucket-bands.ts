import type { DrawContext } from '../chart/drawing';
import type { Box } from '../mark/mark';
import type { Band, Bands } from './bands';
import { unionSpans, fromPixel, toPixel, type BucketScale, type Span } from './bucket-scale';
import { spanOf } from './bucket-value';
import { columnBands } from './category-bands';
import { isValueKey } from './key';
import { LABEL_ROW_HEIGHT, labelStyle, maxLabelWidth } from './label';
import type { Categories } from './series';
import { ticksOf } from './ticks';

/**
 * Places buckets on a continuous axis, so that a missing bucket leaves a gap. Null values and
 * totals get separate bands on the right, outside the brushable range. A group with no buckets gets
 * evenly spaced bands.
 */
export function bucketBands(table: Categories, area: Box, context: DrawContext): Bands {
  const { group, keys, nameOf } = table;
  const { bucket } = group;
  if (!bucket) return columnBands(table, area, context);
  const { theme, size } = context;
  const plot = { ...area, height: Math.max(1, area.height - LABEL_ROW_HEIGHT) };
  const spans = keys
    .filter(isValueKey)
    .map((key) => ({ key, span: spanOf(key, bucket) }))
    .sort((a, b) => a.span[0] - b.span[0]);
  const offScaleKeys = keys.filter((key) => !isValueKey(key));
  const offScaleWidth = maxLabelWidth(offScaleKeys.map(nameOf), theme) + 8;
  const dataSpan: Span = [spans[0]?.span[0] ?? 0, spans.at(-1)?.span[1] ?? 1];
  const scale: BucketScale = {
    bucket,
    domain: unionSpans(dataSpan, context.extent ?? dataSpan),
    box: { ...plot, width: Math.max(1, plot.width - offScaleKeys.length * offScaleWidth) },
  };
  const bands = spans.map(({ key, span: [from, to] }, i): Band => {
    const x = toPixel(scale, from);
    const box = { ...plot, x, width: toPixel(scale, to) - x };
    return {
      key,
      position: (from + to) / 2,
      box,
      afterGap: i > 0 && spans[i - 1]?.span[1] !== from,
    };
  });

  const limit = offScaleKeys.length > 0 ? scale.box.x + scale.box.width + 4 : size.width;
  const ticks = new Map(
    [...(spans.length > 0 ? ticksOf(scale, group, context) : [])].filter(
      ([position, label]) => toPixel(scale, position) + maxLabelWidth([label], theme) / 2 <= limit,
    ),
  );
  for (const [i, key] of offScaleKeys.entries()) {
    const box = {
      ...plot,
      x: scale.box.x + scale.box.width + i * offScaleWidth,
      width: offScaleWidth,
    };
    const position = fromPixel(scale, box.x + offScaleWidth / 2);
    bands.push({ key, position, box, afterGap: true });
    ticks.set(position, nameOf(key));
  }

  return {
    plot,
    bands,
    scale: spans.length > 0 ? scale : undefined,
    axis: {
      type: 'value',
      min: scale.domain[0],
      max: fromPixel(scale, plot.x + plot.width),
      containShape: false,
      splitLine: { show: false },
      axisTick: { show: false },
      axisLine: { lineStyle: { color: theme.border } },
      axisLabel: {
        ...labelStyle(theme),
        customValues: [...ticks.keys()],
        formatter: (position: number) => ticks.get(position) ?? '',
      },
    },
  };
}
