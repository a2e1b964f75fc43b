type Pen = OffscreenCanvasRenderingContext2D;

const SCALE = 2;

/** What only helps with using a visual, and is no part of its picture. */
const LEFT_OUT =
  '.imkit-menu, .imkit-tooltip, .imkit-cursor, .imkit-unseen, .imkit-zoom, .imkit-halo';

/**
 * Paints a card as it is on screen: its backgrounds, canvases, paths and text. Libraries do this through
 * an image with a data URL, which a strict content security policy refuses.
 */
export async function toPng(card: HTMLElement): Promise<Blob> {
  const { x, y, width, height } = card.getBoundingClientRect();
  const canvas = new OffscreenCanvas(width * SCALE, height * SCALE);
  const pen = canvas.getContext('2d')!;
  pen.setTransform(SCALE, 0, 0, SCALE, -x * SCALE, -y * SCALE);
  paint(pen, card);
  return canvas.convertToBlob();
}

function paint(pen: Pen, element: Element): void {
  const style = getComputedStyle(element);
  if (element.matches(LEFT_OUT) || style.display === 'none' || style.visibility !== 'visible')
    return;
  const { x, y, width, height } = element.getBoundingClientRect();
  pen.save();
  pen.globalAlpha *= Number(style.opacity);
  pen.fillStyle = style.backgroundColor;
  pen.beginPath();
  pen.roundRect(x, y, width, height, parseFloat(style.borderRadius));
  pen.fill();
  if (style.overflow !== 'visible') pen.clip();
  if (element instanceof HTMLCanvasElement) pen.drawImage(element, x, y, width, height);
  if (element instanceof SVGPathElement) trace(pen, element, style);
  pen.fillStyle = style.color;
  pen.font = `${style.fontStyle} ${style.fontWeight} ${style.fontSize} ${style.fontFamily}`;
  for (const child of element.childNodes) if (child instanceof Text) write(pen, child);
  // Sticky headers come first in a table, but lie on top of it.
  for (const child of [...element.children].sort((a, b) => layerOf(a) - layerOf(b))) {
    paint(pen, child);
  }
  pen.restore();
}

/** The path is moved rather than the pen, so that a stretched sparkline keeps an even stroke. */
function trace(pen: Pen, element: SVGPathElement, style: CSSStyleDeclaration): void {
  const path = new Path2D();
  path.addPath(new Path2D(element.getAttribute('d') ?? ''), element.getScreenCTM() ?? undefined);
  if (style.stroke !== 'none') {
    pen.strokeStyle = style.stroke;
    pen.lineWidth = parseFloat(style.strokeWidth);
    pen.lineCap = pen.lineJoin = 'round';
    pen.stroke(path);
  }
  if (style.fill !== 'none') {
    pen.globalAlpha *= Number(style.fillOpacity);
    pen.fillStyle = style.fill;
    pen.fill(path);
  }
}

function layerOf(element: Element): number {
  return Number(getComputedStyle(element).zIndex) || 0;
}

/** Word by word, so that lines break where the page broke them. */
function write(pen: Pen, text: Text): void {
  const range = new Range();
  for (const { 0: word, index } of text.data.matchAll(/\S+/g)) {
    range.setStart(text, index);
    range.setEnd(text, index + word.length);
    const { x, y, width } = range.getBoundingClientRect();
    pen.fillText(word, x, y + pen.measureText(word).fontBoundingBoxAscent, width);
  }
}
