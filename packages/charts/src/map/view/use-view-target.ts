import { useMemo, useState } from 'react';
import type { Box } from '../../mark/mark';
import type { Layer } from '../layer/layer';
import type { MapAim } from '../layer/layer-options';
import { useStable } from '../../chart/use-stable';
import { boxOf, featuresIn, targetOf, union, type ViewTarget } from './camera';
import type { Projector } from './projector';

/** A map's target view, and a key that changes whenever the user's pan and zoom should reset. */
export interface ViewTargetState {
  readonly target: ViewTarget | undefined;
  readonly resetKey: string;
}

interface PointBounds {
  readonly projector: Projector;
  readonly drillPath: string;
  /** The bounding box of the latest points. `box` is that of all the points so far. */
  readonly latest: Box | undefined;
  readonly box: Box;
}

/**
 * Fits a map to its shapes. A map of only points fits all the points that it has shown on this
 * drill level, so that filters do not move it.
 */
export function useViewTarget(
  layers: readonly Layer[],
  initialView: MapAim,
  projector: Projector,
): ViewTargetState {
  const models = useMemo(() => layers.flatMap(({ model }) => model ?? []), [layers]);
  const hasShapes = layers.some(({ kind }) => kind === 'shapes');
  const latest = useMemo(() => {
    const framing = layers.filter(({ kind }) => !hasShapes || kind === 'shapes');
    const features = framing.flatMap(({ model }) => (model ? featuresIn(model) : []));
    return boxOf(features, projector);
  }, [layers, hasShapes, projector]);

  const drillPath = JSON.stringify(models.map((model) => model.drillPath));
  const [previous, setPrevious] = useState<PointBounds>();
  const before =
    previous?.projector === projector && previous.drillPath === drillPath
      ? previous.box
      : undefined;
  const extent =
    hasShapes || !before
      ? latest
      : latest && latest !== previous?.latest
        ? union(before, latest)
        : before;
  if (!hasShapes && extent && latest !== previous?.latest)
    setPrevious({ projector, drillPath, latest, box: extent });

  const target = useStable(extent && targetOf(models, initialView, extent, projector));
  const isFitted = hasShapes || models.some(({ fit }) => fit !== undefined);
  return { target, resetKey: JSON.stringify(isFitted ? target : [drillPath, initialView]) ?? '' };
}
