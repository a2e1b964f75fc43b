import { toGroups, type Result } from '@imkit/engine';
import type { UseVisualResult } from '@imkit/hooks';
import { useMemo, useState } from 'react';
import type { Span } from '../../axis/bucket-scale';
import { numberIn } from '../../axis/series';
import { colorScale, rangeOf, toMapColor } from './color-scale';
import type { Placed, Scene } from './layer';
import type { LayerOptions } from './layer-options';
import { useHeld } from './use-held';
import { useStable } from '../../chart/use-stable';

/** A visual's result, unless it is still that of the drill level that it has left. */
export function currentResult({ result, query }: UseVisualResult): Result | undefined {
  return result?.columns[0]?.field === toGroups(query.groupBy)[0]?.field ? result : undefined;
}

/** Dresses placed rows by a layer's options. While there are none, the last scene stays. */
export function useScene(
  placed: Placed | undefined,
  options: LayerOptions,
  { drill, status }: UseVisualResult,
  hue: string,
): Scene | undefined {
  const { color, zoom, center, fitBounds, prevShape, onceOnDrill } = options;
  const trail = (drill?.breadcrumbs ?? []).slice(1).map(({ values }) => JSON.stringify(values));
  const arrival = trail.length > 0 ? onceOnDrill : undefined;
  const coloring = toMapColor(color);
  const found = useMemo(() => rangeIn(placed), [placed]);
  // While a query runs, the rows are still those of the selection before.
  const isReady = status === 'ready';
  const held = useHeld(trail, isReady ? found : undefined, arrival?.color?.dynamic === true);
  const look = useStable({
    trail,
    zoom,
    center,
    scale: colorScale(coloring, coloring.dynamic === false ? (held ?? found) : found, hue),
    prevShape: prevShape?.visible === false ? undefined : prevShape,
  });
  const filled = useMemo(
    () => placed?.places.flatMap(({ feature, row }) => (row ? feature : [])),
    [placed],
  );
  // Points have no selected shape to go to, so they go to where they first were on this level.
  const goal = placed?.parents[0] ? placed.parents : filled;
  const arrivedAt = useHeld(trail, isReady && goal?.[0] ? goal : undefined, true);
  const fit = fitBounds ? filled : arrival?.fitBounds ? arrivedAt : undefined;
  const scene = useMemo(() => placed && { ...placed, ...look, fit }, [placed, look, fit]);
  const [last, setLast] = useState(scene);
  if (scene && scene !== last) setLast(scene);
  return scene ?? last;
}

function rangeIn(placed: Placed | undefined): Span | undefined {
  const { colorBy, places = [] } = placed ?? {};
  return colorBy && rangeOf(places.map(({ row }) => numberIn(row, colorBy)));
}
