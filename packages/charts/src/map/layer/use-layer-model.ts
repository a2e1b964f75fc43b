import { toGroups, type Result } from '@imkit/engine';
import type { UseVisualResult } from '@imkit/hooks';
import { useMemo, useState } from 'react';
import type { Span } from '../../axis/bucket-scale';
import { numberIn } from '../../axis/series';
import { colorScale, rangeOf, toMapColor } from './color-scale';
import type { LocatedRows, LayerModel } from './layer';
import type { LayerOptions } from './layer-options';
import { useFirstValue } from './use-first-value';
import { useStable } from '../../chart/use-stable';

/** A visual's result, or undefined while the result still belongs to the previous drill level. */
export function currentResult({ result, query }: UseVisualResult): Result | undefined {
  return result?.columns[0]?.field === toGroups(query.groupBy)[0]?.field ? result : undefined;
}

/**
 * Combines located rows with a layer's options. While `located` is undefined, it returns the
 * previous model.
 */
export function useLayerModel(
  located: LocatedRows | undefined,
  options: LayerOptions,
  { drill, status }: UseVisualResult,
  hue: string,
): LayerModel | undefined {
  const { color, zoom, center, fitBounds, prevShape, onceOnDrill } = options;
  const drillPath = (drill?.breadcrumbs ?? []).slice(1).map(({ values }) => JSON.stringify(values));
  const onDrill = drillPath.length > 0 ? onceOnDrill : undefined;
  const coloring = toMapColor(color);
  const dataRange = useMemo(() => rangeIn(located), [located]);
  // While a query runs, the rows still belong to the previous selection.
  const isReady = status === 'ready';
  const firstRange = useFirstValue(
    drillPath,
    isReady ? dataRange : undefined,
    onDrill?.color?.dynamic === true,
  );
  const appearance = useStable({
    drillPath,
    zoom,
    center,
    scale: colorScale(
      coloring,
      coloring.dynamic === false ? (firstRange ?? dataRange) : dataRange,
      hue,
    ),
    prevShape: prevShape?.visible === false ? undefined : prevShape,
  });
  const featuresWithRows = useMemo(
    () => located?.featureRows.flatMap(({ feature, row }) => (row ? feature : [])),
    [located],
  );
  // A point layer has no parent shape to zoom to, so it fits its first points on this level.
  const drillTarget = located?.parents[0] ? located.parents : featuresWithRows;
  const firstDrillTarget = useFirstValue(
    drillPath,
    isReady && drillTarget?.[0] ? drillTarget : undefined,
    true,
  );
  const fit = fitBounds ? featuresWithRows : onDrill?.fitBounds ? firstDrillTarget : undefined;
  const model = useMemo(
    () => located && { ...located, ...appearance, fit },
    [located, appearance, fit],
  );
  const [last, setLast] = useState(model);
  if (model && model !== last) setLast(model);
  return model ?? last;
}

function rangeIn(located: LocatedRows | undefined): Span | undefined {
  const { colorBy, featureRows = [] } = located ?? {};
  return colorBy && rangeOf(featureRows.map(({ row }) => numberIn(row, colorBy)));
}
