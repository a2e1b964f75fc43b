import { compactColumn } from '@imkit/frame';
import type { GraphicComponentOption } from 'echarts/components';
import { labelStyle, shortenLabels } from '../axis/label';
import type { DrawContext } from '../chart/drawing';
import type { Point, Size } from '../mark/mark';
import { fitHeadline } from './headline';
import type { Part, PartTree } from './part';

/** The middle of a part's arc, on a ring that starts at the top and runs clockwise. */
export function arcMidpoint(
  { start, share }: Part,
  radius: number,
  { width, height }: Size,
): Point {
  const angle = 2 * Math.PI * (start + share / 2);
  return { x: width / 2 + radius * Math.sin(angle), y: height / 2 - radius * Math.cos(angle) };
}

/** The grand total and its label, to draw in a ring's hole. A small hole stays empty. */
export function holeText(
  { total, measure }: PartTree,
  radius: number,
  context: DrawContext,
): GraphicComponentOption[] {
  const { theme, size, labelOf, formatterOf } = context;
  if (!total || radius < theme.fontSize * 2.4) return [];
  const width = radius * 1.6;
  const short = formatterOf(compactColumn(measure))(total[measure.name] ?? null);
  const headline = fitHeadline(
    [labelOf(total, measure), short],
    width,
    theme.fontSize * 1.8,
    theme,
  );
  const name = { ...labelStyle(theme), text: shortenLabels([measure.label], width, theme)[0] };
  return [headline, name].map(({ color, ...style }, line) => ({
    type: 'text',
    silent: true,
    x: size.width / 2,
    y: size.height / 2 + 2 + line * 4,
    style: {
      ...style,
      fill: color,
      align: 'center',
      verticalAlign: line === 0 ? 'bottom' : 'top',
    },
  }));
}
