import { CustomChart } from 'echarts/charts';
import { useMemo, useRef, useState, type ReactElement } from 'react';
import { override } from '../../chart/override';
import { useECharts } from '../../chart/use-echarts';
import type { Size } from '../../mark/mark';
import type { ChartTheme } from '../../theme/read-theme';
import { Swatches } from '../../theme/swatches';
import type { Layer, LayerModel } from '../layer/layer';
import type { Camera } from './camera';
import { drawLayer, styleLayer, swatchesOf } from './draw-layer';
import type { Projector } from './projector';
import type { MapMark } from './map-marks';

/** A layer that has data, with its projected marks. */
export interface ProjectedLayer {
  readonly layer: Layer;
  readonly model: LayerModel;
  readonly marks: readonly MapMark[];
}

interface LayerCanvasProps extends ProjectedLayer {
  readonly projector: Projector;
  readonly camera: Camera;
  readonly size: Size;
}

const modules = [CustomChart];

/** Draws one layer. Each layer has its own canvas, so new data does not redraw the others. */
export function LayerCanvas(props: LayerCanvasProps): ReactElement {
  const { layer, model, marks, projector, camera, size } = props;
  const ref = useRef<HTMLDivElement>(null);
  const [theme, setTheme] = useState<ChartTheme>();
  const isSelected = layer.visual.selection.length > 0 ? layer.visual.isSelected : undefined;
  const styledMarks = useMemo(
    () => (theme ? styleLayer(model, marks, projector, theme, isSelected) : []),
    [model, marks, projector, theme, isSelected],
  );
  const option = useMemo(() => drawLayer(styledMarks, camera), [styledMarks, camera]);
  useECharts(ref, modules, { size, option: override(option, layer.echarts, model.result) });
  return (
    <>
      <Swatches colors={swatchesOf(model)} onTheme={setTheme} />
      <div ref={ref} className="imkit-canvas" aria-hidden />
    </>
  );
}
