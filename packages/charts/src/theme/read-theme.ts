/** The theme's CSS variables, resolved to values that a canvas can use. */
export interface ChartTheme {
  readonly text: string;
  readonly muted: string;
  readonly border: string;
  readonly surface: string;
  readonly palette: readonly string[];
  /** The colours of values above and below zero. */
  readonly positive?: string;
  readonly negative?: string;
  readonly fontFamily: string;
  readonly fontSize: number;
  readonly isRightToLeft?: boolean;
  /** @internal The CSS colours of `valueColors`, each with its resolved value. */
  readonly resolvedColors?: Readonly<Record<string, string>>;
}

/** The variables that charts read, each through one swatch element, in this order. */
export const SWATCHES = [
  'text',
  'muted',
  'border',
  'surface',
  'positive',
  'negative',
  'color-1',
  'color-2',
  'color-3',
  'color-4',
  'color-5',
  'color-6',
  'color-7',
  'color-8',
];

/**
 * Reads the theme from swatches, on which the browser has resolved `var()` and `light-dark()`. Those
 * of the `extra` colours come last.
 */
export function readTheme(swatches: Element, extra: readonly string[]): ChartTheme {
  const { fontFamily, fontSize, direction } = getComputedStyle(swatches);
  const colors = [...swatches.children].map((swatch) => toRgb(getComputedStyle(swatch).color));
  const resolved = colors.splice(SWATCHES.length);
  const resolvedColors = Object.fromEntries(extra.map((color, i) => [color, resolved[i]!]));
  const [
    text = '',
    muted = '',
    border = '',
    surface = '',
    positive = '',
    negative = '',
    ...palette
  ] = colors;
  const labelSize = Math.round(parseFloat(fontSize) * 0.9);
  const isRightToLeft = direction === 'rtl';
  return {
    text,
    muted,
    border,
    surface,
    positive,
    negative,
    palette,
    fontFamily,
    fontSize: labelSize,
    isRightToLeft,
    resolvedColors,
  };
}

/**
 * Converts a colour to RGB by painting a pixel, since ECharts cannot blend `oklch()` and the like.
 */
function toRgb(color: string): string {
  if (color.startsWith('rgb')) return color;
  const pixel = document.createElement('canvas').getContext('2d');
  if (!pixel) return color;
  pixel.fillStyle = color;
  pixel.fillRect(0, 0, 1, 1);
  const [red, green, blue, alpha = 255] = pixel.getImageData(0, 0, 1, 1).data;
  return `rgba(${red}, ${green}, ${blue}, ${alpha / 255})`;
}
