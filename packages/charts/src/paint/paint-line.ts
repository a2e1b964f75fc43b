import type { Scales } from './scales';
import { itemsOf, type Item, type Series } from './still-plot';
import { fillShape, strokeLine } from './styles';

/** Paints a line with its area and its dots. It breaks at each point that has no value. */
export function paintLine(
  context: CanvasRenderingContext2D,
  series: Series,
  { x, y, baseline }: Scales,
): void {
  const { itemStyle, lineStyle, areaStyle, showSymbol = true } = series;
  const color = itemStyle?.color ?? 'transparent';
  const segments = segmentsOf(itemsOf(series));
  const trace = (segment: readonly Item[]): void => {
    const [first, amount] = segment[0]!.value;
    context.moveTo(x(first), y(amount));
    for (const { value } of segment.slice(1)) context.lineTo(x(value[0]), y(value[1]));
  };

  if (areaStyle) {
    context.beginPath();
    for (const segment of segments) {
      trace(segment);
      context.lineTo(x(segment.at(-1)!.value[0]), baseline);
      context.lineTo(x(segment[0]!.value[0]), baseline);
    }
    fillShape(context, { color, ...areaStyle });
  }
  context.beginPath();
  segments.forEach(trace);
  strokeLine(context, { color, ...lineStyle });

  for (const item of showSymbol ? segments.flat() : []) {
    const { value, symbol = 'none', symbolSize = series.symbolSize ?? 0 } = item;
    if (symbol === 'none') continue;
    context.beginPath();
    context.arc(x(value[0]), y(value[1]), symbolSize / 2, 0, 2 * Math.PI);
    const ring = symbol === 'emptyCircle' && { color: 'white', borderColor: color, borderWidth: 2 };
    fillShape(context, { ...itemStyle, ...item.itemStyle, ...ring });
  }
}

function segmentsOf(items: readonly Item[]): Item[][] {
  const segments: Item[][] = [[]];
  for (const item of items) {
    if (Number.isNaN(item.value[1])) segments.push([]);
    else segments.at(-1)!.push(item);
  }
  return segments.filter((segment) => segment.length > 0);
}
