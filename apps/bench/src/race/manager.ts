import type { InteractionManager } from 'imkit/manager';
import { marksOf } from './queries';
import type { ChartName, Selected, Shown } from './work';

/** Makes a brush step or a click as the charts do. It resolves when the others have their data. */
export function select(im: InteractionManager, selected: Selected): Promise<void> {
  const visual = im.getVisual(selected.chart)!;
  return selected.chart === 'distance'
    ? visual.brush(selected.range, { dragging: true })
    : visual.select({ origin: selected.origin });
}

/** What some charts hold at this moment. */
export function shownBy(im: InteractionManager, charts: readonly ChartName[]): Shown {
  return Object.fromEntries(
    charts.map((chart) => {
      const { result, error } = im.getVisual(chart)!.getState();
      if (error) throw error;
      return [chart, marksOf(chart, result?.rows)];
    }),
  );
}
