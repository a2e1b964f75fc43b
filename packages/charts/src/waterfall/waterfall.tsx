import type { Value } from '@imkit/engine';
import { Frame, useLabelOf, useText, type ContentProps } from '@imkit/frame';
import { CustomChart } from 'echarts/charts';
import { GridSimpleComponent } from 'echarts/components';
import type { ReactElement, ReactNode } from 'react';
import { Chart } from '../chart/chart';
import { useDraw } from '../chart/use-draw';
import { stepOrder } from '../funnel/steps';
import { useStepsGrid } from '../funnel/use-steps-grid';
import { useNamedMeasures } from '../mark/use-named-measures';
import type { AxisChartProps } from '../plot/plot-props';
import { PlotQueries, usePlotSettings } from '../plot/use-plot-settings';
import { drawWaterfall } from './draw-waterfall';
import { runningTotals, waterfallBars } from './running-total';
import { checkSteps, waterfallQuery } from './waterfall-query';

/** The props of `Waterfall`. Give it one group, or several measures and no group. */
export interface WaterfallProps extends Omit<
  AxisChartProps<ReactNode>,
  'rollup' | 'pivotBy' | 'legend' | 'events'
> {
  /** The group's values to draw first, in order. The others follow in the order of the query. */
  readonly steps?: readonly Value[] | undefined;
  /** The name of the last bar, which shows the total, or false for none. The default is "Total". */
  readonly total?: string | boolean | undefined;
  /** Writes the value of each bar that has room. The default is true. */
  readonly dataLabels?: boolean | undefined;
  /** The number of values to keep, greatest first; the rest are combined as "Other". */
  readonly limit?: number | undefined;
}

const modules = [CustomChart, GridSimpleComponent];

/** A waterfall chart, in which each bar starts where the one before it ends, up to their total. */
export function Waterfall(props: WaterfallProps): ReactElement {
  return (
    <Frame props={props} refine={waterfallQuery} wrapper={PlotQueries} content={WaterfallChart} />
  );
}

function WaterfallChart(content: ContentProps<WaterfallProps>): ReactElement {
  const { props, result, visual } = content;
  checkSteps(visual.query, result, useNamedMeasures(visual.query));
  const { total = true, dataLabels = true, color } = props;
  const text = useText();
  const labelOf = useLabelOf();
  const layout = {
    order: stepOrder('steps', props.steps, props),
    total: total === true ? text.total : total,
  };
  const hasColors = color !== undefined;
  const draw = useDraw(drawWaterfall, {
    ...usePlotSettings(content, ['value']),
    ...layout,
    dataLabels,
    hasColors,
  });
  useStepsGrid(result, () => {
    const bars = waterfallBars(result, labelOf, layout);
    return [bars, [runningTotals(bars, text)]];
  });
  return <Chart {...content} draw={draw} modules={modules} />;
}
