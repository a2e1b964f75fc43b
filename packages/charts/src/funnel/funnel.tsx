import type { Query, Value } from '@imkit/engine';
import { Frame, useLabelOf, useText, withDefaultOrder, type ContentProps } from '@imkit/frame';
import { CustomChart } from 'echarts/charts';
import type { ReactElement, ReactNode } from 'react';
import { Chart, type ChartProps } from '../chart/chart';
import { useDraw } from '../chart/use-draw';
import { drawFunnel } from './draw-funnel';
import { conversionsOf } from './conversion';
import { stepOrder, stepsOf } from './steps';
import { useStepsGrid } from './use-steps-grid';

/** The props of `Funnel`. Give it one group, or several measures and no group. */
export interface FunnelProps extends Omit<ChartProps<ReactNode>, 'rollup' | 'pivotBy' | 'legend'> {
  /**
   * The group's values that are stages, in order. One with no rows counts as zero. The default is
   * every value, largest first unless there is an `orderBy`.
   */
  readonly stages?: readonly Value[] | undefined;
}

const modules = [CustomChart];

/** A funnel with a bar for each stage, and its conversion from the first and the previous stage. */
export function Funnel(props: FunnelProps): ReactElement {
  return <Frame props={props} refine={withOrder} content={FunnelChart} />;
}

function withOrder(query: Query): Query {
  return query.groupBy ? withDefaultOrder(query) : query;
}

function FunnelChart(content: ContentProps<FunnelProps>): ReactElement {
  const order = stepOrder('stages', content.props.stages, content.props);
  const draw = useDraw(drawFunnel, { order });
  const text = useText();
  const labelOf = useLabelOf();
  useStepsGrid(content.result, () => {
    const steps = stepsOf(content.result, labelOf, order, false);
    return [steps, conversionsOf(steps, text)];
  });
  return <Chart {...content} draw={draw} modules={modules} />;
}
