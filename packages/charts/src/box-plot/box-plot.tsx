import { ImkitError, max, median, min, percentile, quote, type Query } from '@imkit/engine';
import { Frame, useText, type ContentProps, type DashboardText } from '@imkit/frame';
import { useInteractionManager } from '@imkit/hooks';
import { BoxplotChart, CustomChart } from 'echarts/charts';
import { GridSimpleComponent } from 'echarts/components';
import type { ReactElement, ReactNode } from 'react';
import { Chart } from '../chart/chart';
import { useDraw } from '../chart/use-draw';
import { PlotQueries, usePlotSettings } from '../plot/use-plot-settings';
import type { BoxPlotProps } from './box-plot-props';
import { drawBoxPlot } from './draw-box-plot';
import { OutlierChart } from './outlier-chart';

const modules = [BoxplotChart, CustomChart, GridSimpleComponent];

/** A box plot of a field's quartiles for each value of a group. A second group makes clusters. */
export function BoxPlot(props: BoxPlotProps<ReactNode>): ReactElement {
  const text = useText();
  const { engine } = useInteractionManager();
  const { field } = props;
  return (
    <Frame
      props={props}
      refine={(query) => withQuartiles(query, props, text)}
      name={({ columns }, _, query) => {
        const groups = columns.flatMap(({ role, label }) => (role === 'group' ? label : []));
        const middle = columns[groups.length + 2]?.label ?? '';
        const subject = field && (engine.peekSource(query)?.fields.get(field)?.label ?? field);
        return text.title(subject ?? middle, groups.join(', '));
      }}
      wrapper={PlotQueries}
      content={BoxPlotChart}
    />
  );
}

function withQuartiles(
  query: Query,
  { id, field, whiskers, measures }: BoxPlotProps<ReactNode>,
  text: DashboardText,
): Query {
  if (field === undefined) {
    if (Object.keys(measures ?? {}).length >= 5) return query;
    const message = `The box plot ${quote(id)} needs a field, or five measures from the lower whisker to the upper.`;
    throw new ImkitError('INVALID_QUERY', message);
  }
  const [low, high] = whiskers?.map((at) => percentile(field, at).label(text.percentile(at))) ?? [];
  const statistics = {
    low: low ?? min(field).label(text.minimum),
    q1: percentile(field, 0.25).label(text.lowerQuartile),
    median: median(field).label(text.median),
    q3: percentile(field, 0.75).label(text.upperQuartile),
    high: high ?? max(field).label(text.maximum),
  };
  return { ...query, measures: { ...statistics, ...measures } };
}

function BoxPlotChart(content: ContentProps<BoxPlotProps<ReactNode>>): ReactElement {
  const draw = useDraw(drawBoxPlot, usePlotSettings(content));
  if ((content.props.outliers ?? false) !== false)
    return <OutlierChart {...content} modules={modules} />;
  return <Chart {...content} draw={draw} modules={modules} />;
}
