import { toScreen, type Camera } from './camera';
import { DEFAULT_STYLE, type StyledMark } from './draw-layer';
import { pathOf } from './map-marks';

/**
 * Paints a layer as ECharts would paint `drawLayer`'s option. ECharts traces every outline again
 * for each new colour, whereas the browser keeps a `Path2D` ready.
 */
export function paintLayer(
  context: CanvasRenderingContext2D,
  styledMarks: readonly StyledMark[],
  camera: Camera,
): void {
  const screen = context.getTransform();
  const projected = screen.translate(camera.x, camera.y).scale(camera.k);
  context.lineJoin = DEFAULT_STYLE.lineJoin;
  for (const mark of styledMarks) {
    const { fill, stroke, opacity, lineWidth } = { ...DEFAULT_STYLE, ...mark.style };
    const shape = pathOf(mark);
    const path = shape ?? circleOf(mark, camera);
    context.setTransform(shape ? projected : screen);
    context.globalAlpha = opacity;
    context.lineWidth = shape ? lineWidth / camera.k : lineWidth;
    if (fill && fill !== 'none') {
      context.fillStyle = fill;
      context.fill(path);
    }
    if (stroke) {
      context.strokeStyle = stroke;
      context.stroke(path);
    }
  }
}

function circleOf({ center, radius }: StyledMark, camera: Camera): Path2D {
  const { x, y } = toScreen(center, camera);
  const circle = new Path2D();
  circle.arc(x, y, radius, 0, 2 * Math.PI);
  return circle;
}
