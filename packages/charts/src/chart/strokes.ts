import { graphic } from 'echarts/core';
import type { Stroke } from './drawing';

/** Above the bars of every series. */
const LAYER = { z: 10, silent: true };
/** A longer line would be nothing but dots. */
const MOST_DOTS = 60;

/** Makes lines of ECharts' own shapes, which spares a bar chart the weight of its line chart. */
export function fillWithStrokes(group: graphic.Group, strokes: readonly Stroke[] = []): void {
  group.removeAll();
  // ECharts' shapes do not fit its own groups under exactOptionalPropertyTypes.
  const add = (shape: object): unknown => group.add(shape as typeof group);
  for (const { points, color, halo } of strokes) {
    const shape = { points: points.map(({ x, y }) => [x, y]) };
    const line = (stroke: string, lineWidth: number): object =>
      new graphic.Polyline({ ...LAYER, shape, style: { stroke, lineWidth, lineJoin: 'round' } });
    add(line(halo, 4));
    add(line(color, 2));
    for (const { x, y } of points.length <= MOST_DOTS ? points : []) {
      const style = { fill: color, stroke: halo, lineWidth: 1.5 };
      add(new graphic.Circle({ ...LAYER, shape: { cx: x, cy: y, r: 4 }, style }));
    }
  }
}
