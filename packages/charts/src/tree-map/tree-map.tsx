import { Frame, type ContentProps } from '@imkit/frame';
import { CustomChart } from 'echarts/charts';
import type { ReactElement, ReactNode } from 'react';
import { nested, type NestedProps } from '../parts/nested';
import { PartsChart } from '../parts/parts-chart';
import { drawTreeMap } from './draw-tree-map';

/** The props of `TreeMap`. */
export type TreeMapProps<Title extends ReactNode = string> = NestedProps<Title>;

const modules = [CustomChart];

/**
 * A tree map with a level of nested tiles for each group. A click on a tile or on a parent's
 * heading filters by its value and its parents'.
 */
export function TreeMap(props: TreeMapProps<ReactNode>): ReactElement {
  return <Frame props={props} refine={nested} content={TreeMapContent} />;
}

function TreeMapContent(content: ContentProps<TreeMapProps<ReactNode>>): ReactElement {
  return <PartsChart {...content} draw={drawTreeMap} modules={modules} />;
}
