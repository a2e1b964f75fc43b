import { CustomChart } from 'echarts/charts';
import { useMemo, useRef, useState, type ReactElement } from 'react';
import { override } from '../../chart/override';
import { useECharts } from '../../chart/use-echarts';
import type { Size } from '../../mark/mark';
import type { ChartTheme } from '../../theme/read-theme';
import { Swatches } from '../../theme/swatches';
import type { Layer, Scene } from '../layer/layer';
import type { Camera } from './camera';
import { drawLayer, paintLayer, swatchesOf } from './draw-layer';
import type { Plane } from './plane';
import type { Spot } from './spots';

/** A layer that has something to show, on a plane. */
export interface Sheet {
  readonly layer: Layer;
  readonly scene: Scene;
  readonly spots: readonly Spot[];
}

interface LayerCanvasProps extends Sheet {
  readonly plane: Plane;
  readonly camera: Camera;
  readonly size: Size;
}

const modules = [CustomChart];

/** The picture of one layer. Each has a canvas of its own, so new data redraws no other. */
export function LayerCanvas(props: LayerCanvasProps): ReactElement {
  const { layer, scene, spots, plane, camera, size } = props;
  const ref = useRef<HTMLDivElement>(null);
  const [theme, setTheme] = useState<ChartTheme>();
  const isSelected = layer.visual.selection.length > 0 ? layer.visual.isSelected : undefined;
  const figures = useMemo(
    () => (theme ? paintLayer(scene, spots, plane, theme, isSelected) : []),
    [scene, spots, plane, theme, isSelected],
  );
  const option = useMemo(() => drawLayer(figures, camera), [figures, camera]);
  useECharts(ref, modules, { size, option: override(option, layer.echarts, scene.result) });
  return (
    <>
      <Swatches colors={swatchesOf(scene)} onTheme={setTheme} />
      <div ref={ref} className="imkit-canvas" aria-hidden />
    </>
  );
}
