import type { MarkProps } from '@imkit/frame';
import type { UseVisualResult } from '@imkit/hooks';
import { useMemo } from 'react';
import type { ShapeLevel, ShapeSource } from '../shape/level-shapes';
import { useLevelShapes } from '../shape/use-level-shapes';
import { SHAPE_COLOR } from './color-scale';
import type { Layer } from './layer';
import type { LayerOptions } from './layer-options';
import { joinToShapes } from './locate-rows';
import { currentResult, useLayerModel } from './use-layer-model';
import { useStable } from '../../chart/use-stable';

/** The options of a shape layer, apart from its query. */
export interface ShapeOptions extends ShapeSource, LayerOptions {}

/** Makes a shape layer from a visual. `props` must not have any drill level's options applied. */
export function useShapeLayer(
  props: ShapeOptions & MarkProps & { readonly id: string },
  visual: UseVisualResult,
  title: string,
): Layer {
  const options: ShapeOptions & MarkProps = { ...props, ...visual.options };
  const crumbs = visual.drill?.breadcrumbs ?? [];
  const previousLevels = crumbs.slice(0, -1).map((crumb) => ({ ...props, ...crumb.options }));
  const levels = useStable(
    [...previousLevels, options].map(({ shape, object, featureKey }, i): ShapeLevel => {
      return { shape, object, featureKey, values: crumbs[i]?.values ?? [] };
    }),
  );
  const { levelShapes, error, retry } = useLevelShapes(levels);
  const result = currentResult(visual);
  const located = useMemo(
    () => levelShapes && result && joinToShapes(result, levelShapes),
    [levelShapes, result],
  );
  const model = useLayerModel(located, options, visual, SHAPE_COLOR);
  const busy = visual.status === 'loading' || (!levelShapes && !error);
  const failure = error && { error, retry };
  const { id } = props;
  const { echarts, onMarkClick, renderTooltip } = options;
  return {
    id,
    kind: 'shapes',
    title,
    visual,
    model,
    busy,
    failure,
    echarts,
    onMarkClick,
    renderTooltip,
  };
}
