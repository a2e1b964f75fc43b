import { useMemo, useState } from 'react';
import type { Box } from '../../mark/mark';
import type { Layer } from '../layer/layer';
import type { MapAim } from '../layer/layer-options';
import { useStable } from '../../chart/use-stable';
import { boxOf, featuresIn, targetOf, union, type Target } from './camera';
import type { Plane } from './plane';

/** What a map looks at, and text that changes whenever the user's pan and zoom should give way. */
export interface Aimed {
  readonly target: Target | undefined;
  readonly subject: string;
}

interface Seen {
  readonly plane: Plane;
  readonly trail: string;
  /** The box of the last points, and that of all so far. */
  readonly now: Box | undefined;
  readonly box: Box;
}

/** Shapes frame a map. Points alone do so by all that they have covered, or filters would move it. */
export function useTarget(layers: readonly Layer[], aim: MapAim, plane: Plane): Aimed {
  const scenes = useMemo(() => layers.flatMap(({ scene }) => scene ?? []), [layers]);
  const hasShapes = layers.some(({ kind }) => kind === 'shapes');
  const now = useMemo(() => {
    const framing = layers.filter(({ kind }) => !hasShapes || kind === 'shapes');
    const features = framing.flatMap(({ scene }) => (scene ? featuresIn(scene) : []));
    return boxOf(features, plane);
  }, [layers, hasShapes, plane]);

  const trail = JSON.stringify(scenes.map((scene) => scene.trail));
  const [seen, setSeen] = useState<Seen>();
  const before = seen?.plane === plane && seen.trail === trail ? seen.box : undefined;
  const extent =
    hasShapes || !before ? now : now && now !== seen?.now ? union(before, now) : before;
  if (!hasShapes && extent && now !== seen?.now) setSeen({ plane, trail, now, box: extent });

  const target = useStable(extent && targetOf(scenes, aim, extent, plane));
  const isFitted = hasShapes || scenes.some(({ fit }) => fit !== undefined);
  return { target, subject: JSON.stringify(isFitted ? target : [trail, aim]) ?? '' };
}
