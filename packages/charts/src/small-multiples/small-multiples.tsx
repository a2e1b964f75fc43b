import { ImkitError, type GroupInput } from '@imkit/engine';
import { cloneElement, isValidElement, type ReactElement, type ReactNode } from 'react';
import type { ChartProps } from '../chart/chart';
import type { PanelOptions } from './panel-grid';
import { PanelledChart } from './panelled-chart';

/** The props of `SmallMultiples`. */
export interface SmallMultiplesProps extends PanelOptions {
  /** The field, or the group, that has a panel for each value. Without it the chart is drawn once. */
  readonly by: GroupInput | undefined;
  /** One `Bars`, `Trend`, `Histogram`, `BoxPlot` or `Scatter`. */
  readonly children: ReactElement<ChartProps<ReactNode>>;
}

/**
 * Repeats a chart for each value of a field, in one card, with shared scales and one legend. It
 * stays one visual with one query, and a click also filters by the panel's value.
 */
export function SmallMultiples({ by, children, ...options }: SmallMultiplesProps): ReactElement {
  if (!isValidElement(children)) {
    const message = 'SmallMultiples needs exactly one chart as its child, such as <Bars />.';
    throw new ImkitError('INVALID_VISUAL', message);
  }
  if (!by) return children;
  // As a pivot, the group leaves `limit` and the order to the categories that the panels share. It
  // goes last so that drill paths keep their groups, unless `top` would then rank within each series.
  const isFirst = typeof by === 'object' && by.top !== undefined;
  const own = [children.props.pivotBy ?? []].flat();
  return cloneElement(children, {
    pivotBy: isFirst ? [by, ...own] : [...own, by],
    panels: { ...options, by, isFirst, component: PanelledChart },
  });
}
