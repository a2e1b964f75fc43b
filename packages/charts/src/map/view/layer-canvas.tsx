import {
  useIsOffScreen,
  useIsomorphicLayoutEffect,
  usePrintLayout,
  useVisibility,
} from '@imkit/hooks';
import { CustomChart } from 'echarts/charts';
import { useMemo, useRef, useState, type ReactElement } from 'react';
import { PRINT_PIXEL_RATIO } from '../../chart/chart-renderer';
import { override } from '../../chart/override';
import { useECharts } from '../../chart/use-echarts';
import type { Size } from '../../mark/mark';
import type { ChartTheme } from '../../theme/read-theme';
import { Swatches } from '../../theme/swatches';
import type { Layer, LayerModel } from '../layer/layer';
import type { Camera } from './camera';
import { drawLayer, styleLayer, swatchesOf, type StyledMark } from './draw-layer';
import { paintLayer } from './paint-layer';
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

interface CanvasProps extends Pick<LayerCanvasProps, 'layer' | 'model' | 'camera' | 'size'> {
  readonly styledMarks: readonly StyledMark[];
}

const modules = [CustomChart];

/** Draws one layer. Each layer has its own canvas, so new data does not redraw the others. */
export function LayerCanvas(props: LayerCanvasProps): ReactElement {
  const { layer, model, marks, projector, camera, size } = props;
  const [theme, setTheme] = useState<ChartTheme>();
  const isSelected = layer.visual.selection.length > 0 ? layer.visual.isSelected : undefined;
  const styledMarks = useMemo(
    () => (theme ? styleLayer(model, marks, projector, theme, isSelected) : []),
    [model, marks, projector, theme, isSelected],
  );
  const Canvas = layer.echarts ? OverriddenCanvas : PaintedCanvas;
  return (
    <>
      <Swatches colors={swatchesOf(model)} onTheme={setTheme} />
      <Canvas {...{ layer, model, styledMarks, camera, size }} />
    </>
  );
}

/** A layer with an `echarts` override is drawn by ECharts. */
function OverriddenCanvas({ layer, model, styledMarks, camera, size }: CanvasProps): ReactElement {
  const ref = useRef<HTMLDivElement>(null);
  const option = useMemo(() => drawLayer(styledMarks, camera), [styledMarks, camera]);
  useECharts(ref, modules, { size, option: override(option, layer.echarts, model.result) });
  return <div ref={ref} className="imkit-canvas" aria-hidden />;
}

/** Any other layer is painted directly, while it is on screen. */
function PaintedCanvas({ styledMarks, camera, size }: CanvasProps): ReactElement {
  const ref = useRef<HTMLCanvasElement>(null);
  const isOffScreen = useIsOffScreen(useVisibility());
  const isPrinting = usePrintLayout() > 0;
  useIsomorphicLayoutEffect(() => {
    const context = isOffScreen ? undefined : ref.current?.getContext('2d');
    if (!context) return;
    const { canvas } = context;
    const ratio = isPrinting ? PRINT_PIXEL_RATIO : devicePixelRatio;
    const width = Math.round(size.width * ratio);
    const height = Math.round(size.height * ratio);
    // Setting a size allocates a new bitmap, even if it is the same size.
    if (canvas.width !== width || canvas.height !== height)
      Object.assign(canvas, { width, height });
    context.setTransform(ratio, 0, 0, ratio, 0, 0);
    context.clearRect(0, 0, size.width + 1, size.height + 1);
    paintLayer(context, styledMarks, camera);
  }, [isOffScreen, isPrinting, styledMarks, camera, size]);
  return (
    <div className="imkit-canvas" aria-hidden>
      <canvas ref={ref} style={{ display: 'block', ...size }} />
    </div>
  );
}
