import { isAdditive, lacksLayout, useStyles } from '@imkit/frame';
import { useEffect, useMemo, useRef, useState, type ReactElement } from 'react';
import { clamp } from '../../axis/bucket-scale';
import { inset } from '../../axis/value-axis';
import { chartCss } from '../../chart/chart.css';
import { useSize } from '../../chart/use-size';
import { pointIn, type Point } from '../../mark/mark';
import { RowList } from '../../mark/row-list';
import type { Layer } from '../layer/layer';
import type { MapAim } from '../layer/layer-options';
import { cameraOn, toScreen, type Camera } from './camera';
import { LayerCanvas, type Sheet } from './layer-canvas';
import { LayerMarks } from './layer-marks';
import { useCover } from './map-cover';
import { MapLegend } from './map-legend';
import { mapCss } from './map.css';
import { planeOf, type MapProjection, type Plane } from './plane';
import { spotAt, spotter, type MarkedSpot } from './spots';
import { usePanZoom } from './use-pan-zoom';
import { useTarget } from './use-target';
import { ZoomButtons } from './zoom-buttons';

/** How a map shows the globe. */
export interface MapOptions extends MapAim {
  /** The default is `'mercator'`. Make a projection of your own outside the render. */
  readonly projection?: MapProjection | undefined;
}

interface MapViewProps extends MapOptions {
  /** The id of the card, which a lone layer shares. */
  readonly id: string;
  /** From the bottom up. */
  readonly layers: readonly Layer[];
}

interface Hit {
  readonly layer: Layer;
  readonly spot: MarkedSpot;
  readonly at: Point;
}

/** The width that the zoom buttons take from the first view. */
const BUTTONS = 28;

/** Layers under one camera. The pointer goes to the top one that has a mark under it. */
export function MapView(props: MapViewProps): ReactElement {
  const { id, layers, zoom, center, projection = 'mercator' } = props;
  const styles = useStyles(chartCss + mapCss);
  const ref = useRef<HTMLDivElement>(null);
  const size = useSize(ref);
  const plane = useMemo(() => planeOf(projection), [projection]);
  const { target, subject } = useTarget(layers, { zoom, center }, plane);
  const [moved, moves] = usePanZoom(ref, subject);
  const largest = size ? clamp(Math.round(Math.min(size.width, size.height) / 22), 8, 20) : 8;
  const margin = layers.some(({ kind }) => kind === 'shapes') ? 6 : largest + 6;
  const camera = useMemo(() => {
    const home =
      size && target && cameraOn(target, inset(size, margin, margin, BUTTONS + margin, margin));
    return home && { ...toScreen(home, moved), k: home.k * moved.k };
  }, [size, target, margin, moved]);
  const sheets = useSheets(layers, plane, largest);

  const [pointer, setPointer] = useState<Point>();
  const hovered = pointer && camera && hitAt(sheets, pointer, camera);
  const prepare = hovered?.layer.visual.prepare;
  useEffect(() => void prepare?.(), [prepare]);
  const cover = useCover(layers);

  return (
    <div ref={styles} className="imkit-map" data-covered={cover !== undefined}>
      <div
        ref={ref}
        className="imkit-chart"
        data-zoomed={moved.k > 1}
        data-pointing={hovered !== undefined}
        onPointerMove={(event) =>
          setPointer(event.buttons ? undefined : pointIn(event.currentTarget, event))
        }
        onPointerLeave={() => setPointer(undefined)}
        onKeyDown={() => setPointer(undefined)}
        onClick={(event) => {
          const hit = camera && hitAt(sheets, pointIn(event.currentTarget, event), camera);
          void hit?.layer.visual.select(hit.spot.row, { additive: isAdditive(event) });
        }}
      >
        {size &&
          camera &&
          sheets.map(({ layer, ...sheet }) => (
            <div
              key={layer.id}
              data-visual={layer.id === id ? undefined : layer.id}
              aria-busy={layer.busy}
              onFocus={() => void layer.visual.prepare()}
            >
              <LayerCanvas {...sheet} {...{ layer, plane, camera, size }} />
              <LayerMarks
                {...sheet}
                {...{ layer, camera, size }}
                hovered={hovered?.layer === layer ? hovered : undefined}
                centerOn={moves.centerOn}
              />
            </div>
          ))}
      </div>
      {!size &&
        lacksLayout() &&
        sheets.map(({ layer, scene }) => (
          <RowList key={layer.id} title={layer.title} visual={layer.visual} result={scene.result} />
        ))}
      <ZoomButtons {...moves} />
      <ul className="imkit-map-legend">
        {sheets.map((sheet) => (
          <MapLegend key={sheet.layer.id} {...sheet} />
        ))}
      </ul>
      {cover}
    </div>
  );
}

function useSheets(layers: readonly Layer[], plane: Plane, largest: number): Sheet[] {
  const spotsIn = useMemo(() => spotter(plane, largest), [plane, largest]);
  return layers.flatMap((layer) => {
    const { scene, visual } = layer;
    return scene && visual.status !== 'blocked' ? { layer, scene, spots: spotsIn(scene) } : [];
  });
}

function hitAt(sheets: readonly Sheet[], at: Point, camera: Camera): Hit | undefined {
  const hits = sheets.flatMap(({ layer, spots }) => {
    const spot = spotAt(spots, at, camera);
    return spot ? { layer, spot, at } : [];
  });
  return hits.at(-1);
}
