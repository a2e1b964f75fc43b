import { arrowAt, type DataLabel, type PlotParts } from '../annotation/annotate';
import { boxBetween, outlineOf, type Shape } from '../annotation/annotation';
import type { Side } from '../annotation/label-placer';
import { edgesOf, pixelWithin } from '../annotation/ruler';
import type { Band } from '../axis/bands';
import type { Span } from '../axis/bucket-scale';
import { formatterToFit } from '../axis/fit-numbers';
import type { GroupKey } from '../axis/key';
import { seriesValue, type Series, type SeriesTable } from '../axis/series';
import { SHARE, stackOf } from '../axis/stack';
import type { DrawContext } from '../chart/drawing';
import { centerOf, type Box, type Point } from '../mark/mark';
import type { BarLayout } from './bar-series';
import type { StackTotal } from './stack-total';

interface BarExtras {
  readonly hasLabels: boolean | undefined;
  /** Set for stacks that have their totals above them. */
  readonly totalOf?: StackTotal | undefined;
  /** The unfiltered values, to draw faintly behind. */
  readonly whole: SeriesTable | undefined;
}

/** Adds what belongs to bars: their labels, the arrows of those that are cut, and unfiltered bars. */
export function withBarParts(
  parts: PlotParts,
  table: SeriesTable,
  bands: readonly Band[],
  layout: BarLayout,
  { hasLabels, totalOf, whole }: BarExtras,
  context: DrawContext,
): PlotParts {
  const { formatterOf, theme, isSelected } = context;
  const { horizontal, thickness, stack, axis, asShares } = layout;
  const ruler = parts.rulers.value!;
  const boxOf = (band: Box, span: Span, index: number): Box => {
    const [start, end] = edgesOf(band, horizontal);
    const share = stack ? thickness : thickness / table.series.length;
    const from = (start + end - thickness) / 2 + (stack ? 0 : index * share);
    return boxBetween(
      span.map((value) => pixelWithin(parts.box, ruler, value)),
      [from, from + share],
      !horizontal,
    );
  };
  const spanOf = (series: Series, key: GroupKey): Span =>
    stack?.spanOf(series, key) ?? [0, seriesValue(series, key) ?? 0];
  const obstacles: Box[] = [];
  const arrows: Point[][] = [];
  const totals: DataLabel[] = [];
  const labels: DataLabel[] = [];
  const faint = (stack ? [undefined] : table.series).map((): Point[][] => []);
  const ticks: Point[][] = [];
  const wholeStack = whole && stack && stackOf(whole);
  const room = horizontal
    ? parts.box.width / table.series.length
    : stack || table.series.length === 1
      ? (bands[0]?.box.width ?? 0)
      : thickness / table.series.length;
  const formats = (hasLabels ? table.series : []).map((series) => {
    const amounts = bands.flatMap(({ key }) => stack?.endsOf(key) ?? seriesValue(series, key));
    return formatterToFit(series.measure, amounts, room, context);
  });

  for (const { key, box: band } of bands) {
    const sides = new Set<number>();
    for (const [i, series] of table.series.entries()) {
      const amount = seriesValue(series, key);
      const span = spanOf(series, key);
      const total = whole && !stack ? seriesValue(whole.series[i]!, key) : null;
      if (total !== null) addWhole(band, [0, total], span, i);
      if (amount === null) continue;
      const box = boxOf(band, span, i);
      obstacles.push(box);
      const side = axis.sideOf(span[1]);
      if (side !== 0 && !(stack && sides.has(side)))
        arrows.push(arrowAt(centerOf(boxOf(band, [span[1], span[1]], i)), side, !horizontal));
      sides.add(side);
      if (!hasLabels || (stack && amount === 0)) continue;
      const text = asShares ? formatterOf(SHARE)(span[1] - span[0]) : formats[i]!(amount);
      const outside: Side[] = amount < 0 ? ['bottom', 'inside', 'top'] : ['top', 'inside'];
      const isFaded = isSelected && !isSelected(series.rows.get(key)!);
      const fill = isFaded ? theme.surface : (layout.colorOf?.(amount) ?? series.color);
      // An arrow takes the place just beyond the bar's end.
      const target = side !== 0 && !stack ? { ...box, y: box.y - 4, height: box.height + 4 } : box;
      labels.push({ text, target, sides: stack ? ['inside'] : outside, fill });
    }
    if (!stack) continue;
    const ends = stack.endsOf(key);
    if (wholeStack) addWhole(band, wholeStack.endsOf(key), ends, 0);
    const text = hasLabels && !asShares && ends[0] !== ends[1] && totalOf?.(key, room);
    if (text) totals.push({ text, target: boxOf(band, ends, 0), sides: ['top'] });
  }

  function addWhole(band: Box, total: Span, own: Span, index: number): void {
    faint[index]!.push(outlineOf(boxOf(band, total, index)));
    // A mean can grow under a filter. Its bar then hides the unfiltered one, so a tick marks that.
    for (const end of total.filter(
      (each) => each !== 0 && each > Math.min(...own) && each < Math.max(...own),
    ))
      ticks.push(outlineOf(boxOf(band, [end, end], index)));
  }
  const shapes: Shape[] = whole
    ? [
        ...faint.map((paths, i) => ({
          paths,
          color: stack || layout.colorOf ? theme.muted : table.series[i]!.color,
          opacity: 0.2,
          isBehind: true,
        })),
        { paths: ticks, color: theme.text, stroke: 'solid' },
      ]
    : [];
  return { ...parts, obstacles, arrows, shapes, dataLabels: [...totals, ...labels] };
}
