import type { LineSeriesOption } from 'echarts/charts';
import type { Band } from '../axis/bands';
import type { GroupKey } from '../axis/key';
import type { Series } from '../axis/series';
import type { DrawContext } from '../chart/drawing';

/** A line's position on the y axis in each band, or null where it has none. */
export type Heights = readonly (number | null)[];

/** Whether the line breaks before each band. A total and "Other" are not connected to it. */
export function breaksOf(bands: readonly Band[], bridged: ReadonlySet<GroupKey>): boolean[] {
  return bands.map(
    ({ key, afterGap }, i) =>
      (afterGap && !bridged.has(key)) ||
      (i > 0 && [key, bands[i - 1]!.key].some((each) => typeof each === 'symbol')),
  );
}

/** The ECharts series of a line. Selected points get a ring, and lone ones a dot. */
export function lineOf(
  series: Series,
  heights: Heights,
  bands: readonly Band[],
  breaks: readonly boolean[],
  { isSelected, theme }: DrawContext,
): LineSeriesOption {
  const isComparison = series.shape === 'dashed';
  const joined = (i: number): boolean =>
    i > 0 && breaks[i] === false && heights[i - 1] !== null && heights[i] !== null;
  const ring = { color: series.color, borderColor: theme.text, borderWidth: 1.5 };
  const data = bands.flatMap(({ key, position }, i) => {
    const row = series.rows.get(key);
    const value = [position, heights[i] ?? NaN];
    const point =
      row && !isComparison && isSelected?.(row)
        ? { value, symbol: 'circle', symbolSize: 8, itemStyle: ring }
        : // With no line on either side, only a dot can show the point.
          {
            value,
            ...(!joined(i) &&
              !joined(i + 1) && { symbol: isComparison ? 'emptyCircle' : 'circle', symbolSize: 5 }),
          };
    return breaks[i] ? [{ value: [position, NaN] }, point] : [point];
  });
  const opacity = isSelected ? 0.45 : 1;
  return {
    type: 'line',
    silent: true,
    // Points have no identity across granularities, so an animation would be meaningless.
    animation: false,
    symbol: 'none',
    showAllSymbol: true,
    emphasis: { disabled: true },
    itemStyle: { color: series.color },
    lineStyle: isComparison
      ? { width: 1.25, type: [4, 3], opacity: opacity * 0.75 }
      : { width: 1.75, join: 'round', opacity },
    data,
  };
}

/** The parts of a line that are above zero and below it, which meet where it crosses. */
export function splitAtZero(
  line: LineSeriesOption,
  colors: readonly [above: string, below: string],
): LineSeriesOption[] {
  const points = line.data as { value: [number, number] }[];
  const crossed = points.flatMap((point, i) => {
    const [x0, y0] = points[i - 1]?.value ?? [0, 0];
    const [x1, y1] = point.value;
    return y0 * y1 < 0
      ? [{ value: [x0 + ((x1 - x0) * y0) / (y0 - y1), 0] as const }, point]
      : [point];
  });
  return colors.map((color, side) => {
    const isBelow = (i: number): boolean => (crossed[i]?.value[1] ?? 0) < 0;
    const data = crossed.map((point, i) => {
      const [x, y] = point.value;
      const isOwn = side === 0 ? y >= 0 : y < 0 || (y === 0 && (isBelow(i - 1) || isBelow(i + 1)));
      return isOwn ? { ...point, value: [x, y] } : { value: [x, NaN] };
    });
    return { ...line, data, itemStyle: { color } };
  });
}
