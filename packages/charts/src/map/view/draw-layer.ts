import type { Row } from '@imkit/engine';
import { color, type EChartsCoreOption } from 'echarts/core';
import type { Feature } from 'geojson';
import { numberIn } from '../../axis/series';
import { colorAt } from '../../heat-map/ramp';
import type { ChartTheme } from '../../theme/read-theme';
import type { Scene } from '../layer/layer';
import { toScreen, type Camera } from './camera';
import type { Plane } from './plane';
import type { Spot } from './spots';

/** A shape or a point in its colours, wherever the camera is. */
export interface Figure extends Pick<Spot, 'path' | 'center' | 'radius'> {
  readonly style: object;
}

/** The CSS colours that a scene needs resolved, in the order in which `paintLayer` reads them. */
export function swatchesOf({ prevShape, scale }: Scene): string[] {
  const { color = 'var(--imkit-subtle)', borderColor = 'var(--imkit-border)' } = prevShape ?? {};
  return [color, borderColor, ...scale.colors];
}

/** The figures of a layer from the bottom up: the level above, large before small, selected last. */
export function paintLayer(
  scene: Scene,
  spots: readonly Spot[],
  plane: Plane,
  theme: ChartTheme,
  isSelected: ((row: Row) => boolean) | undefined,
): Figure[] {
  const { colorBy, scale, prevShape } = scene;
  const [prevFill, prevStroke, ...rest] = theme.palette;
  const ramp = rest.slice(0, scale.colors.length);
  // A shape with no row must not hide the level above.
  const ground =
    prevShape && scene.above[0] ? 'none' : color.lerp(0.3, [theme.surface, theme.border]);

  function fillOf(row: Row): string {
    if (!colorBy) return ramp.at(-1)!;
    const amount = numberIn(row, colorBy);
    if (amount === null || !scale.range) return theme.border;
    const isFlat = scale.range[0] === scale.range[1];
    return isFlat ? ramp.at(-1)! : colorAt({ domain: scale.range, colors: ramp }, amount);
  }
  const isChosen = ({ row }: Spot): boolean => (row && isSelected?.(row)) ?? false;
  function styleOf(spot: Spot): object {
    const { row, path } = spot;
    if (!row) return { fill: ground, stroke: theme.border };
    const fill = fillOf(row);
    if (isChosen(spot)) return { fill, stroke: theme.text, lineWidth: 2 };
    // A pale point needs an edge to be seen against a pale shape.
    const stroke = path ? theme.surface : color.lerp(0.35, [fill, theme.text]);
    return { fill, stroke, opacity: isSelected ? 0.35 : path ? 1 : 0.75 };
  }

  const rank = (spot: Spot): number => (isChosen(spot) ? 2 : spot.row ? 1 : 0);
  const own = spots
    .toSorted((a, b) => rank(a) - rank(b) || b.radius - a.radius)
    .map((spot) => ({ ...spot, style: styleOf(spot) }));
  if (!prevShape) return own;
  const figuresOf = (features: readonly Feature[], style: object): Figure[] =>
    features.flatMap((feature) => {
      const outline = plane.outlineOf(feature);
      return outline ? { ...outline, radius: 3, style } : [];
    });
  const { opacity = 1 } = prevShape;
  return [
    ...figuresOf(scene.above, { fill: prevFill, stroke: prevStroke, opacity }),
    ...own,
    ...figuresOf(scene.parents, { fill: 'none', stroke: theme.muted, lineWidth: 1 }),
  ];
}

/** Figures as a camera sees them. Their paths stay the same, so ECharts only moves them. */
export function drawLayer(figures: readonly Figure[], camera: Camera): EChartsCoreOption {
  const { k, x, y } = camera;
  function renderItem({ dataIndex: z2 }: { dataIndex: number }): object {
    const { path, center, radius, style: own } = figures[z2]!;
    const style = { opacity: 1, lineWidth: 0.75, lineJoin: 'round', strokeNoScale: true, ...own };
    return path === undefined
      ? { type: 'circle', z2, shape: { r: radius }, ...toScreen(center, camera), style }
      : { type: 'path', z2, shape: { pathData: path }, x, y, scaleX: k, scaleY: k, style };
  }
  const data = figures.map((_, i) => i);
  const series = { type: 'custom', coordinateSystem: 'none', silent: true, progressive: 0 };
  return { animation: false, series: [{ ...series, data, renderItem }] };
}
