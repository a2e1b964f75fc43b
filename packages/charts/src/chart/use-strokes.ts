import { graphic, type ECharts } from 'echarts/core';
import { useEffect } from 'react';
import type { Stroke } from './drawing';

/** Above the bars of every series. */
const LAYER = { z: 10, silent: true };
/** A longer line would be nothing but dots. */
const MOST_DOTS = 60;

/** Draws lines with ECharts' own shapes, which spares a bar chart the weight of its line chart. */
export function useStrokes(
  chart: ECharts | undefined,
  strokes: readonly Stroke[] | undefined,
): void {
  useEffect(() => {
    if (!chart || !strokes || chart.isDisposed()) return;
    const group = new graphic.Group();
    // ECharts' shapes do not fit its own groups under exactOptionalPropertyTypes.
    const add = (shape: object): unknown => group.add(shape as typeof group);
    for (const { points, color, halo } of strokes) {
      const shape = { points: points.map(({ x, y }) => [x, y]) };
      for (const [stroke, lineWidth] of [
        [halo, 4],
        [color, 2],
      ] as const) {
        add(
          new graphic.Polyline({
            ...LAYER,
            shape,
            style: { stroke, lineWidth, lineJoin: 'round' },
          }),
        );
      }
      for (const { x, y } of points.length <= MOST_DOTS ? points : []) {
        const style = { fill: color, stroke: halo, lineWidth: 1.5 };
        add(new graphic.Circle({ ...LAYER, shape: { cx: x, cy: y, r: 4 }, style }));
      }
    }
    chart.getZr().add(group);
    return () => {
      if (!chart.isDisposed()) chart.getZr().remove(group);
    };
  }, [chart, strokes]);
}
