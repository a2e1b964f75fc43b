import { avg, toGroups, type Query } from '@imkit/engine';
import { queryOf, titleOf, useText, type CardProps, type VisualProps } from '@imkit/frame';
import { useVisual, type UseVisualResult } from '@imkit/hooks';
import { useMemo } from 'react';
import { WARM } from './layer/color-scale';
import type { LayerOptions } from './layer/layer-options';
import { placeAsPoints } from './layer/place-rows';
import { currentResult, useScene } from './layer/use-scene';
import { useShapeLayer, type ShapeOptions } from './layer/use-shape-layer';
import { useShown } from './layer/use-shown';

interface LayerProps extends Omit<
  VisualProps,
  keyof CardProps | 'exportable' | 'lazy' | 'select' | 'rollup' | 'pivotBy'
> {
  /** Names the layer to screen readers. That of the first layer is the map's default title. */
  readonly title?: string | undefined;
}

/** What `ShapeLayer` takes. */
export interface ShapeLayerProps extends LayerProps, ShapeOptions {}

/** What `PointLayer` takes. */
export interface PointLayerProps extends LayerProps, Omit<LayerOptions, 'prevShape'> {
  /** The field of longitudes. A point lies at the mean of its rows. */
  readonly longitude: string;
  /** The field of latitudes. */
  readonly latitude: string;
}

/** Shapes on a `GeoMap`, coloured by a measure. After a drill, the level above stays under them. */
export function ShapeLayer(props: ShapeLayerProps): null {
  const text = useText();
  const visual = useLayerVisual(props, queryOf(props, text));
  const { title = visual.result ? titleOf(visual.result, text) : '' } = {
    ...props,
    ...visual.options,
  };
  useShown(useShapeLayer({ prevShape: {}, ...props }, visual, title));
  return null;
}

/** A point on a `GeoMap` for each value of a group. The first measure sizes it, the second colours it. */
export function PointLayer(given: PointLayerProps): null {
  const text = useText();
  const visual = useLayerVisual(given, located(queryOf(given, text), given));
  const props = { ...given, ...visual.options };
  const result = currentResult(visual);
  const placed = useMemo(() => result && placeAsPoints(result), [result]);
  const scene = useScene(placed, props, visual, WARM);
  const { id, echarts, title = scene ? titleOf(scene.result, text) : '' } = props;
  useShown({
    id,
    kind: 'points',
    title,
    visual,
    scene,
    echarts,
    busy: visual.status === 'loading',
  });
  return null;
}

function useLayerVisual(props: LayerProps, query: Query): UseVisualResult {
  const { id, staticFilters, onlyWithFilters, onlyWithFiltersMsg, defaultRule } = props;
  return useVisual({ id, query, staticFilters, onlyWithFilters, onlyWithFiltersMsg, defaultRule });
}

/** Coordinates are measures, so that a click filters by the group alone, if there is one. */
function located(query: Query, { longitude, latitude }: PointLayerProps): Query {
  if (toGroups(query.groupBy).length > 0) {
    const coordinates = { longitude: avg(longitude), latitude: avg(latitude) };
    return { ...query, measures: { ...query.measures, ...coordinates } };
  }
  const groupBy = Object.entries({ latitude, longitude }).map(([as, field]) => ({ field, as }));
  return { ...query, groupBy };
}
