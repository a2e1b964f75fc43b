import { ImkitError } from '@imkit/engine';
import { Frame, withDefaultOrder, type ContentProps } from '@imkit/frame';
import { BarChart, LineChart } from 'echarts/charts';
import { GridSimpleComponent } from 'echarts/components';
import type { ReactElement, ReactNode } from 'react';
import type { AxisOptions } from '../axis/axis-options';
import { Chart } from '../chart/chart';
import { useDraw } from '../chart/use-draw';
import { mayAddUp } from '../mark/adds-up';
import { useNamedMeasures } from '../mark/use-named-measures';
import type { SeriesChartProps } from '../plot/plot-props';
import { PlotQueries, usePlotSettings, WithUnfiltered } from '../plot/use-plot-settings';
import { drawColumns, drawRows } from './draw-bars';

/** The props of `Bars`. */
export interface BarsProps<Title extends ReactNode = string> extends SeriesChartProps<
  Title,
  'value' | 'group' | 'line'
> {
  /** Draws horizontal bars with their values beside them, which suits rankings and long names. */
  readonly horizontal?: boolean | undefined;
  /** Stacks the series of each bar, instead of placing them side by side. */
  readonly stacked?: boolean | undefined;
  /** Stacks the series, and scales each stack to 100%. */
  readonly percent?: boolean | undefined;
  /** The names of measures to draw as lines, on a right-hand axis. It overrides `horizontal`. */
  readonly line?: string | readonly string[] | undefined;
  /** The options of the lines' axis, or `shared` to draw them on the same axis as the bars. */
  readonly lineAxis?: AxisOptions | 'shared' | undefined;
}

const modules = [BarChart, LineChart, GridSimpleComponent];

/**
 * A bar chart with a bar for each value of a group, largest first unless it has `orderBy` or the
 * group has buckets. A second group or several measures make clusters of bars.
 */
export function Bars(props: BarsProps<ReactNode>): ReactElement {
  return (
    <Frame props={props} refine={withDefaultOrder} wrapper={PlotQueries} content={BarsContent} />
  );
}

function BarsContent(content: ContentProps<BarsProps<ReactNode>>): ReactElement {
  return (
    <WithUnfiltered content={content}>
      <BarsChart {...content} />
    </WithUnfiltered>
  );
}

function BarsChart(content: ContentProps<BarsProps<ReactNode>>): ReactElement {
  const { horizontal, stacked, percent, line = [], lineAxis, orderBy } = content.props;
  const lines = [line].flat();
  const drawBars = horizontal && lines.length === 0 ? drawRows : drawColumns;
  if (typeof lineAxis === 'string' && (lineAxis !== 'shared' || percent)) {
    const message =
      'lineAxis takes the options of an axis, or "shared" if the bars are not in percent.';
    throw new ImkitError('INVALID_VISUAL', message);
  }
  const settings = usePlotSettings(content, ['value', 'group', ...(lines[0] ? ['line'] : [])]);
  const { query } = content.visual;
  const named = useNamedMeasures(query);
  const nonAdditive = Object.entries(query.measures ?? {}).flatMap(([name, { node }]) =>
    mayAddUp(node, named) ? [] : name,
  );
  const draw = useDraw(drawBars, {
    ...settings,
    stacked,
    percent,
    lineAxis,
    ranked: !orderBy && !content.props.panels,
    nonAdditive,
    lines,
  });
  return <Chart {...content} draw={draw} modules={modules} />;
}
