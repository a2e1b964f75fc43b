import type { DrawContext } from '../chart/drawing';
import type { Box } from '../mark/mark';
import type { Band, Bands } from './bands';
import { cover, fromPixel, toPixel, type BucketScale, type Span } from './bucket-scale';
import { spanOf } from './bucket-value';
import { columnBands } from './category-bands';
import { isScaled } from './key';
import { LABEL_ROW, labelStyle, widestOf } from './label';
import type { Categories } from './series';
import { ticksOf } from './ticks';

/**
 * Lays buckets along a continuous axis, where a missing one leaves a gap. Rows with no value and
 * totals get bands of their own on the right, out of the brush's reach. A group with no
 * buckets is spaced evenly.
 */
export function bucketBands(table: Categories, area: Box, context: DrawContext): Bands {
  const { group, keys, nameOf } = table;
  const { bucket } = group;
  if (!bucket) return columnBands(table, area, context);
  const { theme, size } = context;
  const plot = { ...area, height: Math.max(1, area.height - LABEL_ROW) };
  const spans = keys
    .filter(isScaled)
    .map((key) => ({ key, span: spanOf(key, bucket) }))
    .sort((a, b) => a.span[0] - b.span[0]);
  const apart = keys.filter((key) => !isScaled(key));
  const apartWidth = widestOf(apart.map(nameOf), theme) + 8;
  const own: Span = [spans[0]?.span[0] ?? 0, spans.at(-1)?.span[1] ?? 1];
  const scale: BucketScale = {
    bucket,
    domain: cover(own, context.extent ?? own),
    box: { ...plot, width: Math.max(1, plot.width - apart.length * apartWidth) },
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

  const limit = apart.length > 0 ? scale.box.x + scale.box.width + 4 : size.width;
  const ticks = new Map(
    [...(spans.length > 0 ? ticksOf(scale, group, context) : [])].filter(
      ([place, label]) => toPixel(scale, place) + widestOf([label], theme) / 2 <= limit,
    ),
  );
  for (const [i, key] of apart.entries()) {
    const box = { ...plot, x: scale.box.x + scale.box.width + i * apartWidth, width: apartWidth };
    const position = fromPixel(scale, box.x + apartWidth / 2);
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
        formatter: (place: number) => ticks.get(place) ?? '',
      },
    },
  };
}
