import {
  createMarkEvents,
  lacksLayout,
  useApproach,
  useLabelOf,
  useStyles,
  type MarkEvents,
  type MarkProps,
} from '@imkit/frame';
import { useMemo, useRef, useState, type ReactElement } from 'react';
import { clamp } from '../../axis/bucket-scale';
import { inset } from '../../axis/value-axis';
import { chartCss } from '../../chart/chart.css';
import { useSize } from '../../chart/use-size';
import { pointIn, type Point } from '../../mark/mark';
import { RowList } from '../../mark/row-list';
import type { Layer } from '../layer/layer';
import type { MapAim } from '../layer/layer-options';
import { cameraOn, toScreen, type Camera } from './camera';
import { LayerCanvas, type ProjectedLayer } from './layer-canvas';
import { LayerMarks } from './layer-marks';
import { placeholderOf } from './map-placeholder';
import { MapLegend } from './map-legend';
import { mapCss } from './map.css';
import { type MapProjection, type Projector } from './projector';
import { mapMarkAt, memoizeMarks, type DataMark } from './map-marks';
import { usePanZoom } from './use-pan-zoom';
import { useProjector } from './use-projector';
import { useViewTarget } from './use-view-target';
import { ZoomButtons } from './zoom-buttons';

/** The projection and initial view of a map. */
export interface MapOptions extends MapAim {
  /**
   * The default is `'mercator'`. Create a custom d3-geo projection outside the component, so that
   * it keeps its identity between renders.
   */
  readonly projection?: MapProjection | undefined;
}

/** Its `MarkProps` serve the layers that have none of their own. */
interface MapViewProps extends MapOptions, MarkProps {
  /** The id of the card. A `VectorMap`'s only layer has the same id. */
  readonly id: string;
  /** In drawing order, bottom layer first. */
  readonly layers: readonly Layer[];
}

interface Hit {
  readonly layer: Layer;
  readonly mark: DataMark;
  readonly at: Point;
}

/** The width reserved for the zoom buttons in the initial view. */
const ZOOM_BUTTONS_WIDTH = 28;

/**
 * Draws layers with one camera. Pointer events go to the top layer with a mark under the pointer.
 */
export function MapView(props: MapViewProps): ReactElement {
  const { id, layers, zoom, center, projection = 'mercator' } = props;
  const styles = useStyles(chartCss + mapCss);
  const ref = useRef<HTMLDivElement>(null);
  const size = useSize(ref);
  const projector = useProjector(projection);
  const { target, resetKey } = useViewTarget(layers, { zoom, center }, projector);
  const [userTransform, controls] = usePanZoom(ref, resetKey);
  const maxRadius = size ? clamp(Math.round(Math.min(size.width, size.height) / 22), 8, 20) : 8;
  const margin = layers.some(({ kind }) => kind === 'shapes') ? 6 : maxRadius + 6;
  const camera = useMemo(() => {
    const initial =
      size &&
      target &&
      cameraOn(target, inset(size, margin, margin, ZOOM_BUTTONS_WIDTH + margin, margin));
    return initial && { ...toScreen(initial, userTransform), k: initial.k * userTransform.k };
  }, [size, target, margin, userTransform]);
  const projectedLayers = useProjectedLayers(layers, projector, maxRadius);

  const [pointer, setPointer] = useState<Point>();
  const hovered = pointer && camera && hitAt(projectedLayers, pointer, camera);
  const approach = useApproach(
    (event) =>
      camera && hitAt(projectedLayers, pointIn(event.currentTarget, event), camera)?.layer.id,
  );
  const placeholder = placeholderOf(layers);
  const labelOf = useLabelOf();
  const eventsOf = (layer: Layer): MarkEvents => {
    const { onMarkClick = props.onMarkClick, renderTooltip = props.renderTooltip } = layer;
    const markProps = { id: layer.id, onMarkClick, renderTooltip };
    return createMarkEvents(markProps, layer.visual, layer.model?.result.columns ?? [], labelOf);
  };

  return (
    <div ref={styles} className="imkit-map" data-covered={placeholder !== undefined}>
      <div
        ref={ref}
        {...approach}
        className="imkit-chart"
        data-zoomed={userTransform.k > 1}
        data-pointing={hovered !== undefined}
        onPointerMove={(event) =>
          setPointer(event.buttons ? undefined : pointIn(event.currentTarget, event))
        }
        onPointerLeave={(event) => {
          setPointer(undefined);
          approach.onPointerLeave?.(event);
        }}
        onKeyDown={() => setPointer(undefined)}
        onClick={(event) => {
          const hit = camera && hitAt(projectedLayers, pointIn(event.currentTarget, event), camera);
          if (hit) eventsOf(hit.layer).click(hit.mark.row, event);
        }}
      >
        {size &&
          camera &&
          projectedLayers.map(({ layer, ...projectedLayer }) => (
            <div
              key={layer.id}
              data-visual={layer.id === id ? undefined : layer.id}
              aria-busy={layer.busy}
              onFocus={() => void layer.visual.prepare()}
            >
              <LayerCanvas {...projectedLayer} {...{ layer, projector, camera, size }} />
              <LayerMarks
                {...projectedLayer}
                {...{ layer, camera, size }}
                hovered={hovered?.layer === layer ? hovered : undefined}
                centerOn={controls.centerOn}
                events={eventsOf(layer)}
              />
            </div>
          ))}
      </div>
      {!size &&
        lacksLayout() &&
        projectedLayers.map(({ layer, model }) => (
          <RowList
            key={layer.id}
            title={layer.title}
            visual={layer.visual}
            result={model.result}
            events={eventsOf(layer)}
          />
        ))}
      <ZoomButtons {...controls} />
      <ul className="imkit-map-legend">
        {projectedLayers.map((projectedLayer) => (
          <MapLegend key={projectedLayer.layer.id} {...projectedLayer} />
        ))}
      </ul>
      {placeholder}
    </div>
  );
}

function useProjectedLayers(
  layers: readonly Layer[],
  projector: Projector,
  maxRadius: number,
): ProjectedLayer[] {
  const marksOf = useMemo(() => memoizeMarks(projector, maxRadius), [projector, maxRadius]);
  return layers.flatMap((layer) => {
    const { model, visual } = layer;
    return model && visual.status !== 'blocked' ? { layer, model, marks: marksOf(model) } : [];
  });
}

function hitAt(
  projectedLayers: readonly ProjectedLayer[],
  at: Point,
  camera: Camera,
): Hit | undefined {
  const hits = projectedLayers.flatMap(({ layer, marks }) => {
    const mark = mapMarkAt(marks, at, camera);
    return mark ? { layer, mark, at } : [];
  });
  return hits.at(-1);
}
