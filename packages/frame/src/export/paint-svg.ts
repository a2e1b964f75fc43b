import { dashesOf, svgPainters, type Context2D } from './png';
import { outlineOf, paintOf, referencedBy } from './svg-shapes';

/** Elements that are drawn only where another refers to them. */
const DEFINITIONS = 'defs, clipPath, mask, marker, pattern, symbol';

/** A ref callback. It makes a PNG export paint the shapes and text of any SVG inside the element. */
export function paintSvgIn(element: Element | null): void {
  if (element) svgPainters.set(element, paintSvg);
}

function paintSvg(context: Context2D, svg: SVGSVGElement): void {
  context.save();
  if (getComputedStyle(svg).overflow !== 'visible') {
    const { x, y, width, height } = svg.getBoundingClientRect();
    context.beginPath();
    context.rect(x, y, width, height);
    context.clip();
  }
  paintElement(context, svg, context.getTransform());
  context.restore();
}

/** `page` is the transform from the page's coordinates to those of the image. */
function paintElement(context: Context2D, element: Element, page: DOMMatrix): void {
  if (!(element instanceof SVGGraphicsElement) || element.matches(DEFINITIONS)) return;
  const style = getComputedStyle(element);
  const matrix = element.getScreenCTM();
  if (!matrix || style.display === 'none') return;
  context.save();
  context.setTransform(page.multiply(matrix));
  context.globalAlpha *= Number(style.opacity);
  const clipPath = referencedBy(element, style.clipPath);
  if (clipPath) {
    const outline = new Path2D();
    for (const shape of clipPath.children) outline.addPath(outlineOf(shape));
    context.clip(outline);
  }
  if (element instanceof SVGTextElement) paintText(context, element);
  else if (!(element instanceof SVGGeometryElement)) {
    for (const child of element.children) paintElement(context, child, page);
  } else if (style.visibility === 'visible') paintShape(context, element, style);
  context.restore();
}

function paintShape(
  context: Context2D,
  shape: SVGGeometryElement,
  style: CSSStyleDeclaration,
): void {
  const outline = outlineOf(shape);
  const alpha = context.globalAlpha;
  context.globalAlpha = alpha * Number(style.fillOpacity);
  context.fillStyle = paintOf(context, shape, style.fill);
  context.fill(outline, style.fillRule === 'evenodd' ? 'evenodd' : 'nonzero');

  const width = parseFloat(style.strokeWidth);
  if (!(width > 0)) return;
  context.globalAlpha = alpha * Number(style.strokeOpacity);
  context.strokeStyle = paintOf(context, shape, style.stroke);
  context.lineWidth = width;
  context.lineCap = style.strokeLinecap === 'round' ? 'round' : 'butt';
  context.lineJoin = style.strokeLinejoin === 'round' ? 'round' : 'miter';
  context.setLineDash(dashesOf(style));
  context.stroke(outline);
}

/** Paints each run of a text in the box where the browser laid it out. */
function paintText(context: Context2D, element: SVGTextContentElement): void {
  const style = getComputedStyle(element);
  const count = element.getNumberOfChars();
  let index = 0;
  for (const node of element.childNodes) {
    if (node instanceof SVGTextContentElement) {
      paintText(context, node);
      index += node.getNumberOfChars();
    }
    if (!(node instanceof Text) || style.visibility !== 'visible') continue;
    const collapsed = node.data.replace(/[ \t\r\n]+/g, ' ');
    const run = (index === 0 ? collapsed.trimStart() : collapsed).slice(
      0,
      Math.max(0, count - index),
    );
    if (run === '') continue;
    const [first, last] = [
      element.getExtentOfChar(index),
      element.getExtentOfChar(index + run.length - 1),
    ];
    index += run.length;
    context.save();
    context.globalAlpha *= Number(style.fillOpacity);
    context.fillStyle = paintOf(context, element, style.fill);
    context.font = `${style.fontStyle} ${style.fontWeight} ${style.fontSize} ${style.fontFamily}`;
    context.textAlign = 'left';
    const baseline = first.y + context.measureText(run).fontBoundingBoxAscent;
    context.fillText(run, Math.min(first.x, last.x), baseline);
    context.restore();
  }
}
