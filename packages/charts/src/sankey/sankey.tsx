import type { Query } from '@imkit/engine';
import { Frame, type ContentProps } from '@imkit/frame';
import { SankeyChart } from 'echarts/charts';
import type { ReactElement, ReactNode } from 'react';
import type { ChartProps } from '../chart/chart';
import { useDraw } from '../chart/use-draw';
import { refuseLists } from '../mark/refuse-lists';
import { PartsChart } from '../parts/parts-chart';
import { checkFlows } from './check-flows';
import { drawSankey } from './draw-sankey';

/** The props of `Sankey`. */
export interface SankeyProps<Title extends ReactNode = string> extends Omit<
  ChartProps<Title>,
  'rollup' | 'pivotBy'
> {
  /**
   * The maximum number of nodes in a column; the rest are combined as "Other". The default is 10.
   */
  readonly limit?: number | undefined;
}

const modules = [SankeyChart];

/**
 * A Sankey diagram of flows through two or more groups. A click on a node filters by its value, and
 * a click on a link by both of its ends.
 */
export function Sankey(props: SankeyProps<ReactNode>): ReactElement {
  return <Frame props={props} refine={withoutLimit} content={SankeyContent} />;
}

/**
 * Removes `limit` from the query, since a node is ranked by the sum of all the paths through it.
 */
function withoutLimit({ limit: _nodes, ...query }: Query): Query {
  return checkFlows(query);
}

function SankeyContent(content: ContentProps<SankeyProps<ReactNode>>): ReactElement {
  const { limit = 10 } = content.props;
  refuseLists('Sankey', content.result);
  const draw = useDraw(drawSankey, { limit });
  return <PartsChart {...content} draw={draw} modules={modules} />;
}
