import { Frame, type ContentProps } from '@imkit/frame';
import { SunburstChart } from 'echarts/charts';
import { GraphicComponent } from 'echarts/components';
import type { ReactElement, ReactNode } from 'react';
import { nested, type NestedProps } from '../parts/nested';
import { PartsChart } from '../parts/parts-chart';
import { drawSunburst } from './draw-sunburst';

/** The props of `Sunburst`. */
export type SunburstProps<Title extends ReactNode = string> = NestedProps<Title>;

const modules = [SunburstChart, GraphicComponent];

/**
 * A sunburst with a ring for each group. A click on an arc filters by its value and its parents'.
 */
export function Sunburst(props: SunburstProps<ReactNode>): ReactElement {
  return <Frame props={props} refine={nested} content={SunburstContent} />;
}

function SunburstContent(content: ContentProps<SunburstProps<ReactNode>>): ReactElement {
  return <PartsChart {...content} draw={drawSunburst} modules={modules} />;
}
