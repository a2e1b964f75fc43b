import { Frame, type ContentProps } from '@imkit/frame';
import { CustomChart } from 'echarts/charts';
import type { ReactElement } from 'react';
import { nested, type NestedProps } from '../parts/nested';
import { PartsChart } from '../parts/parts-chart';
import { drawTreeMap } from './draw-tree-map';

/** What `TreeMap` takes. */
export type TreeMapProps = NestedProps;

const modules = [CustomChart];

/** Tiles within tiles, a level for each group. A click on a heading filters by its levels alone. */
export function TreeMap(props: TreeMapProps): ReactElement {
  return <Frame props={props} refine={nested} content={Tiles} />;
}

function Tiles(content: ContentProps<TreeMapProps>): ReactElement {
  return <PartsChart {...content} draw={drawTreeMap} modules={modules} />;
}
