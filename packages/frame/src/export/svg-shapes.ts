import type { Context2D } from './png';

/** The outline of an SVG shape, in its own coordinates. It is empty for any other element. */
export function outlineOf(shape: Element): Path2D {
  if (shape instanceof SVGPathElement) return new Path2D(shape.getAttribute('d') ?? '');
  if (shape instanceof SVGPolylineElement) return new Path2D(`M${shape.getAttribute('points')}`);
  if (shape instanceof SVGPolygonElement) return new Path2D(`M${shape.getAttribute('points')}Z`);
  const outline = new Path2D();
  if (shape instanceof SVGLineElement) {
    outline.moveTo(pixels(shape.x1), pixels(shape.y1));
    outline.lineTo(pixels(shape.x2), pixels(shape.y2));
  } else if (shape instanceof SVGRectElement) {
    const { x, y, width, height, rx, ry } = shape;
    const radius = Math.max(0, pixels(rx) || pixels(ry));
    outline.roundRect(pixels(x), pixels(y), pixels(width), pixels(height), radius);
  } else if (shape instanceof SVGCircleElement || shape instanceof SVGEllipseElement) {
    const { x, y, width, height } = shape.getBBox();
    outline.ellipse(x + width / 2, y + height / 2, width / 2, height / 2, 0, 0, 2 * Math.PI);
  }
  return outline;
}

/** An element's `fill` or `stroke` for a canvas. A radial gradient gives its first colour. */
export function paintOf(
  context: Context2D,
  element: SVGGraphicsElement,
  paint: string,
): string | CanvasGradient {
  if (paint !== 'none' && !paint.startsWith('url')) return paint;
  const source = referencedBy(element, paint);
  const stops = [...(source?.querySelectorAll('stop') ?? [])];
  if (!(source instanceof SVGLinearGradientElement))
    return stops[0] ? colorOf(stops[0]) : 'transparent';

  const box = element.getBBox();
  const isRelative = source.getAttribute('gradientUnits') !== 'userSpaceOnUse';
  const place = (length: SVGAnimatedLength, start: number, size: number): number => {
    if (!isRelative) return pixels(length);
    const { valueInSpecifiedUnits: value, unitType } = length.baseVal;
    return start + size * (unitType === SVGLength.SVG_LENGTHTYPE_PERCENTAGE ? value / 100 : value);
  };
  const gradient = context.createLinearGradient(
    place(source.x1, box.x, box.width),
    place(source.y1, box.y, box.height),
    place(source.x2, box.x, box.width),
    place(source.y2, box.y, box.height),
  );
  for (const stop of stops)
    gradient.addColorStop(Math.min(1, Math.max(0, stop.offset.baseVal)), colorOf(stop));
  return gradient;
}

/** The element that a computed value such as `url("#fade")` refers to. */
export function referencedBy(element: Element, value: string): Element | null {
  const id = /^url\(.*?#(.+?)"?\)/.exec(value)?.[1];
  const root = element.getRootNode();
  return id && (root instanceof Document || root instanceof ShadowRoot)
    ? root.getElementById(id)
    : null;
}

function colorOf(stop: SVGStopElement): string {
  const { stopColor, stopOpacity } = getComputedStyle(stop);
  return `rgb(from ${stopColor} r g b / calc(alpha * ${stopOpacity}))`;
}

function pixels(length: SVGAnimatedLength): number {
  return length.baseVal.value;
}
