import { ImkitError, quote } from '@imkit/engine';
import type { ContentProps } from '@imkit/frame';
import { useMemo, type ReactElement, type ReactNode } from 'react';
import { SingleChart, type ChartKind, type ChartProps, type PanelSettings } from '../chart/chart';
import { withPanels } from './draw-panels';
import { PanelGrid, PanelGridContext } from './panel-grid';

/** Takes the place of `Chart` inside `SmallMultiples`. */
export function PanelledChart(
  content: ContentProps<ChartProps<ReactNode>> & ChartKind,
): ReactElement {
  const { panels, echarts } = content.props;
  checkPanels(panels!);
  const { isFirst } = panels!;
  const draw = useMemo(() => withPanels(content.draw, isFirst), [content.draw, isFirst]);
  return (
    <PanelGridContext.Provider value={{ ...panels, echarts }}>
      <SingleChart {...content} draw={draw} surface={PanelGrid} />
    </PanelGridContext.Provider>
  );
}

function checkPanels({ by, limit, columns, panelHeight }: PanelSettings): void {
  for (const [name, value] of Object.entries({ limit, columns, panelHeight })) {
    if (value === undefined || (Number.isInteger(value) && value > 0)) continue;
    const message = `The ${name} of SmallMultiples is ${quote(value)}. Give a whole number above zero.`;
    throw new ImkitError('INVALID_OPTION', message);
  }
  if (typeof by === 'object' && by.sets) {
    const message = 'SmallMultiples cannot split by sets. Give a field, or a derived field.';
    throw new ImkitError('INVALID_GROUP', message);
  }
}
