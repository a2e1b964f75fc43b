import type { Query } from '@imkit/engine';
import { Frame, type ContentProps } from '@imkit/frame';
import { SankeyChart } from 'echarts/charts';
import type { ReactElement } from 'react';
import type { ChartProps } from '../chart/chart';
import { useDraw } from '../chart/use-draw';
import { PartsChart } from '../parts/parts-chart';
import { checkFlows } from './check-flows';
import { drawSankey } from './draw-sankey';

/** What `Sankey` takes. */
export interface SankeyProps extends Omit<ChartProps, 'rollup' | 'pivotBy'> {
  /** The most nodes in a column before the rest become "Other". The default is 10. */
  readonly limit?: number | undefined;
}

const modules = [SankeyChart];

/** Flows through two or more groups. A node filters by its group, and a link by both its ends. */
export function Sankey(props: SankeyProps): ReactElement {
  return <Frame props={props} refine={everyPath} content={Flows} />;
}

/** A node is ranked over all the paths through it, so the limit cannot go to the engine. */
function everyPath({ limit: _nodes, ...query }: Query): Query {
  return checkFlows(query);
}

function Flows(content: ContentProps<SankeyProps>): ReactElement {
  const { limit = 10 } = content.props;
  const draw = useDraw(drawSankey, { limit });
  return <PartsChart {...content} draw={draw} modules={modules} />;
}
