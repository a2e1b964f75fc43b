import { isInside, outlineOf, type SeenText } from './outline';

interface Painted {
  readonly text: string;
  /** In the canvas' own pixels. */
  readonly corners: readonly DOMPoint[];
}

const painted = new WeakMap<HTMLCanvasElement, Painted[]>();

/**
 * Records the text that is painted on any canvas since it was last cleared, whether by ECharts or
 * not. Returns a function that stops recording.
 */
export function recordCanvasText(): () => void {
  const { prototype } = CanvasRenderingContext2D;
  const originals = Object.getOwnPropertyDescriptors(prototype);
  prototype.clearRect = function (...area) {
    painted.delete(this.canvas);
    originals.clearRect.value!.apply(this, area);
  };
  prototype.fillText = function (text, x, y, ...rest) {
    originals.fillText.value!.call(this, text, x, y, ...rest);
    if (this.globalAlpha === 0 || !text.trim()) return;
    const ink = this.measureText(text);
    const corners = outlineOf({
      left: x - ink.actualBoundingBoxLeft,
      top: y - ink.actualBoundingBoxAscent,
      right: x + ink.actualBoundingBoxRight,
      bottom: y + ink.actualBoundingBoxDescent,
    }).map((corner) => this.getTransform().transformPoint(new DOMPoint(...corner)));
    painted.set(this.canvas, [...(painted.get(this.canvas) ?? []), { text, corners }]);
  };
  const { clearRect, fillText } = originals;
  return () => void Object.defineProperties(prototype, { clearRect, fillText });
}

/** The text that the canvases in an element show. */
export function canvasText(root: Element): SeenText[] {
  return [...root.querySelectorAll('canvas')].flatMap((element) => {
    const box = element.getBoundingClientRect();
    const scale = box.width / element.width;
    return (painted.get(element) ?? []).map(({ text, corners }) => {
      const outline = corners.map(({ x, y }) => [box.x + x * scale, box.y + y * scale] as const);
      return { text, outline, element, isClipped: !isInside(outline, box) };
    });
  });
}
