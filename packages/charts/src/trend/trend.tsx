import { Frame, titleOf, useText, type ContentProps } from '@imkit/frame';
import { LineChart } from 'echarts/charts';
import { GridSimpleComponent } from 'echarts/components';
import type { ReactElement } from 'react';
import { RangeBrush } from '../brush/brush-track';
import { Chart, type ChartProps } from '../chart/chart';
import { useDraw } from '../chart/use-draw';
import { overlaysOf, withComparison } from './comparison';
import { drawTrend } from './draw-trend';

/** What `Trend` takes. */
export interface TrendProps extends ChartProps {
  /** Shades the area under each line. By default, a line that is alone has it. */
  readonly area?: boolean | undefined;
  /** Piles the series up as areas. */
  readonly stacked?: boolean | undefined;
  /** An offset such as `-1 year`. Each measure gets a dashed line for that other period. */
  readonly compare?: string | undefined;
}

const modules = [LineChart, GridSimpleComponent];

/** Measures over time, with a brush. A second group gives each of its values a line. */
export function Trend(props: TrendProps): ReactElement {
  const text = useText();
  return (
    <Frame
      props={props}
      refine={(query) => withComparison(query, props.compare, text)}
      name={(result, _, query) => {
        const overlays = overlaysOf(query);
        const columns = result.columns.filter(({ name }) => !Object.hasOwn(overlays, name));
        return titleOf({ columns }, text);
      }}
      content={TrendChart}
    />
  );
}

function TrendChart(content: ContentProps<TrendProps>): ReactElement {
  const { area, stacked } = content.props;
  const draw = useDraw(drawTrend, { area, stacked, overlays: overlaysOf(content.visual.query) });
  return <Chart {...content} draw={draw} modules={modules} overlay={RangeBrush} brushable />;
}
