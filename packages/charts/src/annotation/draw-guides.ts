import { range } from 'd3-array';
import { clamp } from '../axis/bucket-scale';
import { maxLabelWidth, shortenLabels } from '../axis/label';
import type { Box } from '../mark/mark';
import type { ChartTheme } from '../theme/read-theme';
import { boxBetween, outlineOf, type Annotations, type Label, type Shape } from './annotation';
import type { LabelPlacer, Side } from './label-placer';
import type { Guide } from './reference';
import { edgesOf, type Ruler } from './ruler';

/** The plot that annotations are drawn on. */
export interface AnnotatedPlot {
  readonly box: Box;
  readonly rulers: Readonly<Record<string, Ruler | undefined>>;
  /** The boxes of the marks, which labels avoid. */
  readonly obstacles: readonly Box[];
}

/** Draws references and events. A reference beyond its axis keeps its label, with an arrow. */
export function drawGuides(
  guides: readonly Guide[],
  { box: plot, rulers, obstacles }: AnnotatedPlot,
  placer: LabelPlacer,
  theme: ChartTheme,
): Annotations {
  const shapes: Shape[] = [];
  const labels: Label[] = [];
  const descriptions: string[] = [];
  for (const { axis, values, label, color, format, isEvent } of guides) {
    const ruler = rulers[axis];
    if (!ruler) continue;
    const { isVertical } = ruler;
    const isBand = values.length > 1;
    const pixels = values.map((value, i) =>
      value === null
        ? (i - 0.5) * (isVertical && axis !== 'group' ? -Infinity : Infinity)
        : ruler.pixelOf(value, isBand ? i : 0.5),
    );
    const [start, end] = edgesOf(plot, isVertical);
    const isBefore = pixels.every((pixel) => pixel < start - 0.5);
    const isOutside = isBefore || !pixels.some((pixel) => pixel <= end + 0.5);
    if (isOutside && isEvent) continue;

    const written = values.flatMap((value) => (value === null ? [] : ruler.write(value, format)));
    const sign = values[0] === null ? '≤\u00a0' : values[1] === null ? '≥\u00a0' : '';
    const amount = sign + written.join(' – ');
    descriptions.push(label ? `${label}: ${amount}` : amount);
    const along = pixels.map((pixel) => clamp(pixel, start, end));
    const area = boxBetween(along, edgesOf(plot, !isVertical), isVertical);
    const ink = color ?? (isEvent || isBand ? theme.muted : theme.text);
    const corners = outlineOf(area);
    if (isBand) shapes.push({ paths: [corners], color: ink, opacity: 0.13, isBehind: true });
    else if (!isOutside)
      shapes.push({
        paths: [[corners[0]!, corners[2]!]],
        color: ink,
        opacity: 0.8,
        stroke: 'dashed',
      });

    const arrow = isOutside ? ` ${(isVertical ? '↓↑' : '→←')[Number(isBefore)]}` : '';
    const suffix = (isEvent ? '' : amount) + arrow;
    const spare = plot.width - maxLabelWidth([`: ${suffix}`], theme);
    const room = clamp(spare, 30, Math.max(160, plot.width * 0.5));
    const [name] = shortenLabels([label ?? ''], room, theme);
    const text = name && !isEvent ? `${name}: ${suffix}` : name + suffix;
    const places = placesBeside(area, isVertical, isBand).map(([at, side]) =>
      placer.beside(text, at, side),
    );
    const box = placer.take(places, obstacles) ?? placer.take(places);
    if (box) labels.push({ text, box, color: color ?? theme.text, hasHalo: true });
  }
  return { shapes, labels, descriptions };
}

/** The places for a guide's label, best first: at its far end, and then further along it. */
function placesBeside(area: Box, isLevel: boolean, isBand: boolean): [Box, Side][] {
  const { x, y, width, height } = area;
  if (isLevel) {
    const edges = isBand && height > 18 ? [{ y, height: 0 }] : [];
    return [1, 0, 0.75, 0.5, 0.25].flatMap((share): [Box, Side][] => {
      const at = { ...area, x: x + width * share, width: 0 };
      const within = edges.map((edge): [Box, Side] => [{ ...at, ...edge }, 'bottom']);
      return [...within, [at, 'top'], [at, 'bottom']];
    });
  }
  const rows = range(y, y + height, 18).flatMap((top): [Box, Side][] => {
    const at = { ...area, y: top, height: 18 };
    return [
      [{ ...at, width: 0 }, 'right'],
      [at, 'left'],
    ];
  });
  return [[area, 'top'], ...rows];
}
