import { scalesOf } from './scales';
import type { Axis, LineStyle, StillPlot } from './still-plot';
import { setTextStyle, strokeLine } from './styles';

/** The gap in pixels between the plot and its labels. */
const LABEL_MARGIN = 8;

/** Paints the grid lines, the x axis and every axis' labels. A second y axis is on the right. */
export function paintAxes(context: CanvasRenderingContext2D, plot: StillPlot): void {
  const { grid, xAxis } = plot;
  const yAxes = [plot.yAxis].flat();
  const paintRule = (y: number, style: LineStyle | undefined): void => {
    if (!style) return;
    // A line of one pixel is sharp only in the middle of a row of pixels.
    const doubled = Math.round(y * 2);
    const middle = (doubled % 2 === 0 ? doubled + 1 : doubled) / 2;
    context.beginPath();
    context.moveTo(grid.left, middle);
    context.lineTo(grid.left + grid.width, middle);
    strokeLine(context, style);
  };

  for (const [index, axis] of yAxes.entries()) {
    const { y } = scalesOf(plot, axis);
    for (const tick of ticksOf(axis)) paintRule(y(tick), axis.splitLine?.lineStyle);
    const x = index === 0 ? grid.left - LABEL_MARGIN : grid.left + grid.width + LABEL_MARGIN;
    context.textAlign = index === 0 ? 'right' : 'left';
    paintLabels(context, axis, (text, tick) => context.fillText(text, x, y(tick)));
  }

  const { x, baseline } = scalesOf(plot, yAxes[0]!);
  paintRule(baseline, xAxis.axisLine?.lineStyle);
  const { rotate, fontSize } = xAxis.axisLabel;
  const top = grid.top + grid.height + LABEL_MARGIN;
  context.textAlign = rotate ? 'right' : 'center';
  paintLabels(context, xAxis, (text, tick) => {
    if (!rotate) return context.fillText(text, x(tick), top + fontSize / 2);
    context.save();
    context.translate(x(tick), top);
    context.rotate((-rotate * Math.PI) / 180);
    context.fillText(text, 0, 0);
    context.restore();
  });
}

function paintLabels(
  context: CanvasRenderingContext2D,
  axis: Axis,
  paint: (text: string, tick: number) => void,
): void {
  const { axisLabel, data } = axis;
  setTextStyle(context, axisLabel);
  for (const tick of ticksOf(axis)) {
    const slot = data?.[tick];
    const hasStyle = typeof slot === 'object';
    if (hasStyle) setTextStyle(context, { ...axisLabel, ...slot.textStyle });
    paint(axisLabel.formatter(tick), tick);
    if (hasStyle) setTextStyle(context, axisLabel);
  }
}

/** The positions on an axis that have a label. */
function ticksOf({ data, min = 0, max = 1, interval = 1, axisLabel }: Axis): readonly number[] {
  if (data) return [...data.keys()].filter((slot) => slot % ((axisLabel.interval ?? 0) + 1) === 0);
  if (axisLabel.customValues) {
    return axisLabel.customValues.filter((value) => value >= min && value <= max);
  }
  const first = Math.round(min / interval);
  const length = Math.round(max / interval) - first + 1;
  return Array.from({ length }, (_, i) => (first + i) * interval);
}
