import type { InteractionManager } from 'imkit/manager';
import { marksOf } from './queries';
import type { ChartName, Selected, ChartData } from './work';

/** Makes a brush step or a click as the charts do. It resolves when the others have their data. */
export function select(im: InteractionManager, selected: Selected): Promise<void> {
  const visual = im.getVisual(selected.chart)!;
  return selected.chart === 'distance'
    ? visual.brush(selected.range, { dragging: true })
    : visual.select({ origin: selected.origin });
}

/** The current data of the given charts. */
export function chartDataOf(im: InteractionManager, charts: readonly ChartName[]): ChartData {
  return Object.fromEntries(
    charts.map((chart) => {
      const { result, error } = im.getVisual(chart)!.getState();
      if (error) throw error;
      return [chart, marksOf(chart, result?.rows)];
    }),
  );
}
