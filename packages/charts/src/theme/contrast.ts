import { color } from 'echarts/core';

/** Whichever of two text colours has the higher WCAG contrast ratio on a fill. */
export function readableOn(fill: string, first: string, second: string): string {
  const behind = luminanceOf(fill) + 0.05;
  const contrast = (text: string): number =>
    Math.abs(Math.log((luminanceOf(text) + 0.05) / behind));
  return contrast(first) >= contrast(second) ? first : second;
}

function luminanceOf(css: string): number {
  const [red = 0, green = 0, blue = 0] = (color.parse(css) ?? []).map((channel) =>
    channel <= 10 ? channel / 3294.6 : ((channel / 255 + 0.055) / 1.055) ** 2.4,
  );
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}
