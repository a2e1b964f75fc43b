import type { ItemStyle, LineStyle, TextStyle } from './still-plot';

/** Sets the font and the colour of the text that follows. */
export function setTextStyle(context: CanvasRenderingContext2D, style: TextStyle): void {
  context.font = `${style.fontWeight ?? 'normal'} ${style.fontSize}px ${style.fontFamily}`;
  context.fillStyle = style.color;
  context.globalAlpha = 1;
  context.textBaseline = 'middle';
}

/** Strokes the current path. */
export function strokeLine(context: CanvasRenderingContext2D, style: LineStyle): void {
  const { color = 'transparent', opacity = 1, width = 1, join = 'bevel', type = [] } = style;
  context.strokeStyle = color;
  context.globalAlpha = opacity;
  context.lineWidth = width;
  context.lineJoin = join;
  context.setLineDash(type);
  context.stroke();
  context.setLineDash([]);
}

/** Fills the current path, and strokes its border if it has one. */
export function fillShape(context: CanvasRenderingContext2D, style: ItemStyle): void {
  const { color = 'transparent', opacity = 1, borderColor, borderWidth } = style;
  context.fillStyle = color;
  context.globalAlpha = opacity;
  context.fill();
  if (!borderColor || !borderWidth) return;
  context.strokeStyle = borderColor;
  context.lineWidth = borderWidth;
  context.lineJoin = 'miter';
  context.stroke();
}
