import type { UseVisualResult } from '@imkit/hooks';
import { useMemo } from 'react';
import type { ShapeLevel, ShapeSource } from '../shape/atlas';
import { useAtlas } from '../shape/use-atlas';
import { COOL } from './color-scale';
import type { Layer } from './layer';
import type { LayerOptions } from './layer-options';
import { placeOnShapes } from './place-rows';
import { currentResult, useScene } from './use-scene';
import { useStable } from '../../chart/use-stable';

/** What a layer of shapes takes besides its query. */
export interface ShapeOptions extends ShapeSource, LayerOptions {}

/** Makes a layer of shapes from a visual and its props, as they are before any drill. */
export function useShapeLayer(
  props: ShapeOptions & { readonly id: string },
  visual: UseVisualResult,
  title: string,
): Layer {
  const options: ShapeOptions = { ...props, ...visual.options };
  const crumbs = visual.drill?.breadcrumbs ?? [];
  const above = crumbs.slice(0, -1).map((crumb) => ({ ...props, ...crumb.options }));
  const levels = useStable(
    [...above, options].map(({ shape, object, featureKey }, i): ShapeLevel => {
      return { shape, object, featureKey, values: crumbs[i]?.values ?? [] };
    }),
  );
  const { atlas, error, retry } = useAtlas(levels);
  const result = currentResult(visual);
  const placed = useMemo(() => atlas && result && placeOnShapes(result, atlas), [atlas, result]);
  const scene = useScene(placed, options, visual, COOL);
  const busy = visual.status === 'loading' || (!atlas && !error);
  const failure = error && { error, retry };
  const { id } = props;
  return { id, kind: 'shapes', title, visual, scene, busy, failure, echarts: options.echarts };
}
