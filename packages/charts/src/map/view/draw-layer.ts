import type { Row } from '@imkit/engine';
import { color, type EChartsCoreOption } from 'echarts/core';
import type { Feature } from 'geojson';
import { numberIn } from '../../axis/series';
import { colorAt } from '../../heat-map/ramp';
import type { ChartTheme } from '../../theme/read-theme';
import type { LayerModel } from '../layer/layer';
import { toScreen, type Camera } from './camera';
import type { Projector } from './projector';
import type { MapMark } from './map-marks';

/** How a shape or a point is painted. A `fill` of `'none'` leaves it hollow. */
interface MarkStyle {
  readonly fill: string | undefined;
  readonly stroke: string | undefined;
  readonly opacity?: number;
  /** In pixels, at any zoom. */
  readonly lineWidth?: number;
}

/** What a mark's own style does not say. */
export const DEFAULT_STYLE = { opacity: 1, lineWidth: 0.75, lineJoin: 'round' } as const;

/** A shape or a point with its style, independent of the camera. */
export interface StyledMark extends Pick<MapMark, 'path' | 'center' | 'radius'> {
  readonly style: MarkStyle;
}

/** The CSS colours that a layer needs resolved, in the order in which `styleLayer` reads them. */
export function swatchesOf({ prevShape, scale }: LayerModel): string[] {
  const { color = 'var(--imkit-subtle)', borderColor = 'var(--imkit-border)' } = prevShape ?? {};
  return [color, borderColor, ...scale.colors];
}

/**
 * Styles a layer's marks, in drawing order: the previous drill level first, large points before
 * small ones, and selected marks last.
 */
export function styleLayer(
  model: LayerModel,
  marks: readonly MapMark[],
  projector: Projector,
  theme: ChartTheme,
  isSelected: ((row: Row) => boolean) | undefined,
): StyledMark[] {
  const { colorBy, sizeBy, scale, prevShape } = model;
  const [prevFill, prevStroke, ...rest] = theme.palette;
  const ramp = rest.slice(0, scale.colors.length);
  // A shape with no row must not hide the level above.
  const emptyFill =
    prevShape && model.previousFeatures[0]
      ? 'none'
      : color.lerp(0.3, [theme.surface, theme.border]);

  function fillOf(row: Row): string {
    if (!colorBy) return ramp.at(-1)!;
    const amount = numberIn(row, colorBy);
    if (amount === null || !scale.range) return theme.border;
    const isFlat = scale.range[0] === scale.range[1];
    return isFlat ? ramp.at(-1)! : colorAt({ domain: scale.range, colors: ramp }, amount);
  }
  const isMarkSelected = ({ row }: MapMark): boolean => (row && isSelected?.(row)) ?? false;
  function styleOf(mark: MapMark): MarkStyle {
    const { row, path } = mark;
    if (!row) return { fill: emptyFill, stroke: theme.border };
    const fill = fillOf(row);
    // A size has no sign, so a point below zero is hollow.
    const isHollow = !path && sizeBy && (numberIn(row, sizeBy) ?? 0) < 0;
    if (isMarkSelected(mark))
      return { fill: isHollow ? theme.surface : fill, stroke: theme.text, lineWidth: 2 };
    if (isHollow)
      return { fill: theme.surface, stroke: fill, lineWidth: 2, opacity: isSelected ? 0.35 : 0.9 };
    // A pale point needs an edge to be seen against a pale shape.
    const stroke = path ? theme.surface : color.lerp(0.35, [fill, theme.text]);
    return { fill, stroke, opacity: isSelected ? 0.35 : path ? 1 : 0.75 };
  }

  const rank = (mark: MapMark): number => (isMarkSelected(mark) ? 2 : mark.row ? 1 : 0);
  const own = marks
    .toSorted((a, b) => rank(a) - rank(b) || b.radius - a.radius)
    .map((mark) => ({ ...mark, style: styleOf(mark) }));
  if (!prevShape) return own;
  const styleFeatures = (features: readonly Feature[], style: MarkStyle): StyledMark[] =>
    features.flatMap((feature) => {
      const projected = projector.project(feature);
      return projected ? { ...projected, radius: 3, style } : [];
    });
  const { opacity = 1 } = prevShape;
  return [
    ...styleFeatures(model.previousFeatures, { fill: prevFill, stroke: prevStroke, opacity }),
    ...own,
    ...styleFeatures(model.parents, { fill: 'none', stroke: theme.muted, lineWidth: 1 }),
  ];
}

/**
 * Makes the ECharts option for a camera. Path data does not depend on the camera, so a pan or zoom
 * only changes transforms.
 */
export function drawLayer(styledMarks: readonly StyledMark[], camera: Camera): EChartsCoreOption {
  const { k, x, y } = camera;
  function renderItem({ dataIndex: z2 }: { dataIndex: number }): object {
    const { path, center, radius, style: own } = styledMarks[z2]!;
    const style = { ...DEFAULT_STYLE, strokeNoScale: true, ...own };
    return path === undefined
      ? { type: 'circle', z2, shape: { r: radius }, ...toScreen(center, camera), style }
      : { type: 'path', z2, shape: { pathData: path }, x, y, scaleX: k, scaleY: k, style };
  }
  const data = styledMarks.map((_, i) => i);
  const series = { type: 'custom', coordinateSystem: 'none', silent: true, progressive: 0 };
  return { animation: false, series: [{ ...series, data, renderItem }] };
}
