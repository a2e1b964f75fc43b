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
 * evenly spaced bands. `fixed` has any fixed ends of the axis, beyond which buckets are left out.
 */
export function bucketBands(
  table: Categories,
  area: Box,
  context: DrawContext,
  fixed: readonly (number | undefined)[] = [],
): Bands {
  const { group, keys, nameOf } = table;
  const { bucket } = group;
  if (!bucket) return columnBands(table, area, context);
  const { theme, size } = context;
  const spans = keys
    .filter(isValueKey)
    .map((key) => ({ key, span: spanOf(key, bucket) }))
    .filter(({ span }) => span[0] >= (fixed[0] ?? -Infinity) && span[1] <= (fixed[1] ?? Infinity))
    .sort((a, b) => a.span[0] - b.span[0]);
  const offScaleKeys = keys.filter((key) => !isValueKey(key));
  const offScaleWidth = maxLabelWidth(offScaleKeys.map(nameOf), theme) + 8;
  const dataSpan: Span = spans[0]
    ? [spans[0].span[0], spans.at(-1)!.span[1]]
    : (context.extent ?? [0, 1]);
  const [low, high] = unionSpans(dataSpan, context.extent ?? dataSpan);
  const [
    start = Math.min(low, (fixed[1] ?? Infinity) - 1e-3 * (high - low)),
    end = Math.max(high, start + 1e-3 * (high - low)),
  ] = fixed;
  // Only the label of its far edge tells how wide a lone step is, so that label gets room.
  const isLone = bucket.kind === 'step' && end - start < bucket.step * 1.5;
  const margin = isLone ? maxLabelWidth([context.formatterOf(group)(end)], theme) / 2 : 0;
  const plot = {
    ...area,
    width: Math.max(1, area.width - margin),
    height: Math.max(1, area.height - LABEL_ROW_HEIGHT),
  };
  const scale: BucketScale = {
    bucket,
    domain: [start, end],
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
    [...(spans.length > 0 ? ticksOf(scale, group, context) : [])].filter(([position, label]) => {
      const [x, half] = [toPixel(scale, position), maxLabelWidth([label], theme) / 2];
      return x >= half && x + half <= limit;
    }),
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
