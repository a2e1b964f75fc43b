import { paintAxes } from './paint-axes';
import { paintLine } from './paint-line';
import { scalesOf, type Scales } from './scales';
import { itemsOf, type Series, type StillPlot } from './still-plot';
import { fillShape, setTextStyle } from './styles';

/** The order in which ECharts stacks series that have no `z`. */
const DEFAULT_Z = { bar: 2, heatmap: 2, line: 3 };

/**
 * Paints a plot as ECharts would. The draw function has laid it out already and nothing moves, so
 * the models, layout passes and shapes that ECharts builds for each update are not needed.
 */
export function paintPlot(context: CanvasRenderingContext2D, plot: StillPlot): void {
  paintAxes(context, plot);
  const yAxes = [plot.yAxis].flat();
  const sideBySide = plot.series.filter(({ barGap }) => barGap === 0);
  const zOf = ({ type, z = DEFAULT_Z[type] }: Series): number => z;
  for (const series of plot.series.toSorted((a, b) => zOf(a) - zOf(b))) {
    const scales = scalesOf(plot, yAxes[series.yAxisIndex ?? 0]!);
    if (series.type === 'line') paintLine(context, series, scales);
    else if (series.type === 'heatmap') paintCells(context, series, scales);
    else {
      const place = sideBySide.indexOf(series);
      paintBars(context, series, scales, place < 0 ? -0.5 : place - sideBySide.length / 2);
    }
  }
}

/** `offset` is the distance from a band's centre to its bar's left edge, in bar widths. */
function paintBars(
  context: CanvasRenderingContext2D,
  series: Series,
  { x, y, baseline }: Scales,
  offset: number,
): void {
  const { barWidth = 1, itemStyle: shared } = series;
  const radius = shared?.borderRadius ?? 0;
  const applySharedStyle = (): void => {
    context.fillStyle = shared?.color ?? 'transparent';
    context.globalAlpha = shared?.opacity ?? 1;
  };
  applySharedStyle();
  for (const { value, itemStyle } of itemsOf(series)) {
    const left = x(value[0]) + offset * barWidth;
    const top = Math.min(y(value[1]), baseline);
    const height = Math.abs(y(value[1]) - baseline);
    if (!itemStyle && radius === 0) {
      context.fillRect(left, top, barWidth, height);
      continue;
    }
    // The border lies inside the bar.
    const border = Math.min(itemStyle?.borderWidth ?? 0, barWidth, height);
    context.beginPath();
    const inset = border / 2;
    context.roundRect(left + inset, top + inset, barWidth - border, height - border, radius);
    fillShape(context, { ...shared, ...itemStyle });
    applySharedStyle();
  }
}

function paintCells(context: CanvasRenderingContext2D, series: Series, { x, y }: Scales): void {
  const items = itemsOf(series);
  // Half a pixel of overlap leaves no seam between cells that have no gap.
  const [width, height] = [x(1) - x(0) + 0.5, y(1) - y(0) + 0.5];
  for (const { value, itemStyle } of items) {
    const style = { ...series.itemStyle, ...itemStyle };
    const [left, top] = [x(value[0]) - width / 2, y(value[1]) - height / 2];
    context.beginPath();
    context.roundRect(left, top, width, height, style.borderRadius);
    fillShape(context, style);
  }
  if (!series.label?.show) return;
  setTextStyle(context, series.label);
  context.textAlign = 'center';
  for (const { value, label } of items) {
    if (!label) continue;
    context.fillStyle = label.color;
    context.fillText(label.formatter(), x(value[0]), y(value[1]));
  }
}
