/** The context that a card is painted on. */
export type Context2D = OffscreenCanvasRenderingContext2D;

type SvgPainter = (context: Context2D, svg: SVGSVGElement) => void;

/**
 * The painters for the SVG inside some elements. The built-in visuals draw only paths, so the code
 * for other shapes is left out of a bundle that does not need it.
 */
export const svgPainters = /* @__PURE__ */ new WeakMap<Element, SvgPainter>();

const SCALE = 2;

/** Interactive and screen-reader elements, which are excluded from the image. */
const EXCLUDED_SELECTOR =
  '.imkit-menu, .imkit-header-actions, .imkit-tooltip, .imkit-cursor, .imkit-unseen, .imkit-zoom, .imkit-halo, .imkit-columns, .imkit-legend-status button';

/**
 * Paints a card as it is on screen: its backgrounds, canvases, paths and text. Libraries do this
 * through an image with a data URL, which a strict content security policy blocks.
 */
export async function toPng(card: HTMLElement): Promise<Blob> {
  const { x, y, width, height } = card.getBoundingClientRect();
  const canvas = new OffscreenCanvas(width * SCALE, height * SCALE);
  const context = canvas.getContext('2d')!;
  context.setTransform(SCALE, 0, 0, SCALE, -x * SCALE, -y * SCALE);
  paint(context, card);
  return canvas.convertToBlob();
}

function paint(context: Context2D, element: Element, inherited?: SvgPainter): void {
  const paintSvg = svgPainters.get(element) ?? inherited;
  const style = getComputedStyle(element);
  if (
    element.matches(EXCLUDED_SELECTOR) ||
    style.display === 'none' ||
    style.visibility !== 'visible'
  )
    return;
  if (paintSvg && element instanceof SVGSVGElement) return paintSvg(context, element);
  const { x, y, width, height } = element.getBoundingClientRect();
  context.save();
  context.globalAlpha *= Number(style.opacity);
  context.fillStyle = style.backgroundColor;
  context.beginPath();
  context.roundRect(x, y, width, height, parseFloat(style.borderRadius));
  context.fill();
  if (style.overflow !== 'visible') context.clip();
  if (element instanceof HTMLCanvasElement && element.width * element.height > 0)
    context.drawImage(element, x, y, width, height);
  if (element instanceof SVGPathElement) paintPath(context, element, style);
  context.fillStyle = style.color;
  context.direction = style.direction === 'rtl' ? 'rtl' : 'ltr';
  context.textAlign = 'left';
  context.font = `${style.fontStyle} ${style.fontWeight} ${style.fontSize} ${style.fontFamily}`;
  const cut = element.getAttribute('data-cut');
  if (cut === null) {
    for (const child of element.childNodes) if (child instanceof Text) paintText(context, child);
  } else {
    // A label that is cut in its middle shows this attribute in place of its text.
    context.textBaseline = 'middle';
    context.fillText(cut, x + parseFloat(style.paddingLeft), y + height / 2);
  }
  // Paint in z-index order: sticky headers come first in a table, but are drawn on top of it.
  for (const child of [...element.children].sort((a, b) => zIndexOf(a) - zIndexOf(b))) {
    paint(context, child, paintSvg);
  }
  context.restore();
}

/**
 * Transforms the path instead of the context, so that a stretched sparkline keeps an even stroke.
 */
function paintPath(context: Context2D, element: SVGPathElement, style: CSSStyleDeclaration): void {
  const path = new Path2D();
  path.addPath(new Path2D(element.getAttribute('d') ?? ''), element.getScreenCTM() ?? undefined);
  if (style.stroke !== 'none') {
    context.strokeStyle = style.stroke;
    context.lineWidth = parseFloat(style.strokeWidth);
    const dashes = dashesOf(style);
    context.setLineDash(dashes);
    context.lineJoin = 'round';
    // Round ends would close the gaps between dashes.
    context.lineCap = dashes.length > 0 ? 'butt' : 'round';
    context.stroke(path);
  }
  if (style.fill !== 'none') {
    context.globalAlpha *= Number(style.fillOpacity);
    context.fillStyle = style.fill;
    context.fill(path);
  }
}

/** The lengths of the dashes and gaps of an SVG stroke. A solid one has none. */
export function dashesOf({ strokeDasharray }: CSSStyleDeclaration): number[] {
  return strokeDasharray.match(/[\d.]+/g)?.map(Number) ?? [];
}

function zIndexOf(element: Element): number {
  return Number(getComputedStyle(element).zIndex) || 0;
}

/** Paints text word by word, so that lines break where they do on the page. */
function paintText(context: Context2D, text: Text): void {
  const range = new Range();
  for (const { 0: word, index } of text.data.matchAll(/\S+/g)) {
    range.setStart(text, index);
    range.setEnd(text, index + word.length);
    const { x, y, width } = range.getBoundingClientRect();
    context.fillText(word, x, y + context.measureText(word).fontBoundingBoxAscent, width);
  }
}
