import { avg, toGroups, type Query } from '@imkit/engine';
import {
  queryOf,
  titleOf,
  useText,
  type CardOptions,
  type StateRenderers,
  type VisualProps,
} from '@imkit/frame';
import { useVisual, type UseVisualResult } from '@imkit/hooks';
import { useMemo } from 'react';
import { POINT_COLOR } from './layer/color-scale';
import type { LayerOptions } from './layer/layer-options';
import { toPoints } from './layer/locate-rows';
import { currentResult, useLayerModel } from './layer/use-layer-model';
import { useShapeLayer, type ShapeOptions } from './layer/use-shape-layer';
import { useRegisterLayer } from './layer/use-register-layer';

interface LayerProps extends Omit<
  VisualProps,
  keyof CardOptions | keyof StateRenderers | 'exportable' | 'lazy' | 'select' | 'rollup' | 'pivotBy'
> {
  /** The layer's name for screen readers. The first layer's title is the map's default title. */
  readonly title?: string | undefined;
}

/** The props of `ShapeLayer`. */
export interface ShapeLayerProps extends LayerProps, ShapeOptions {}

/** The props of `PointLayer`. */
export interface PointLayerProps extends LayerProps, Omit<LayerOptions, 'prevShape'> {
  /** The field that holds longitudes. With `groupBy`, each point is at the mean of its rows. */
  readonly longitude: string;
  /** The field that holds latitudes. */
  readonly latitude: string;
}

/**
 * A `GeoMap` layer of shapes coloured by a measure. After a drill, the previous level's shapes stay
 * visible underneath.
 */
export function ShapeLayer(props: ShapeLayerProps): null {
  const text = useText();
  const visual = useLayerVisual(props, queryOf(props, text));
  const { title = visual.result ? titleOf(visual.result, text) : '' } = {
    ...props,
    ...visual.options,
  };
  useRegisterLayer(useShapeLayer({ prevShape: {}, ...props }, visual, title));
  return null;
}

/**
 * A `GeoMap` layer with a point for each value of a group. The first measure sets a point's size,
 * and the second its colour.
 */
export function PointLayer(given: PointLayerProps): null {
  const text = useText();
  const visual = useLayerVisual(given, withCoordinates(queryOf(given, text), given));
  const props = { ...given, ...visual.options };
  const result = currentResult(visual);
  const located = useMemo(() => result && toPoints(result), [result]);
  const model = useLayerModel(located, props, visual, POINT_COLOR);
  const { id, echarts, title = model ? titleOf(model.result, text) : '' } = props;
  useRegisterLayer({
    id,
    kind: 'points',
    title,
    visual,
    model,
    echarts,
    onMarkClick: props.onMarkClick,
    renderTooltip: props.renderTooltip,
    busy: visual.status === 'loading',
  });
  return null;
}

function useLayerVisual(props: LayerProps, query: Query): UseVisualResult {
  const { id, staticFilters, onlyWithFilters, onlyWithFiltersMsg, defaultRule } = props;
  return useVisual({ id, query, staticFilters, onlyWithFilters, onlyWithFiltersMsg, defaultRule });
}

/**
 * Adds the coordinates to a query. With a group they are measures, so that a click filters by the
 * group alone. Without one, they are the groups.
 */
function withCoordinates(query: Query, { longitude, latitude }: PointLayerProps): Query {
  if (toGroups(query.groupBy).length > 0) {
    const coordinates = { longitude: avg(longitude), latitude: avg(latitude) };
    return { ...query, measures: { ...query.measures, ...coordinates } };
  }
  const groupBy = Object.entries({ latitude, longitude }).map(([as, field]) => ({ field, as }));
  return { ...query, groupBy };
}
