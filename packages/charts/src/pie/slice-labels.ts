import { maxLabelWidth, shortenLabels } from '../axis/label';
import type { DrawContext } from '../chart/drawing';
import { joinIsolated } from '../parts/isolate';
import type { Part, PartTree } from '../parts/part';
import { arcMidpoint } from '../parts/ring';

const PERCENT = { style: 'percent', maximumSignificantDigits: 2 } as const;
/** The space between a label and the chart's edge or its leader line. */
const MARGIN = 6;

/**
 * The name and share of each slice, for labels that start at a radius. Where both do not fit on one
 * line, the share goes under the name. Only the name is ever shortened.
 */
export function sliceLabels(
  { parts, measure }: PartTree,
  radius: number,
  context: DrawContext,
): string[] {
  const { size, theme, labelOf, formatterOf } = context;
  const percent = formatterOf({ type: 'number', format: PERCENT });
  const shareOf = ({ share, row, group }: Part): string => {
    // The slices of a list overlap, so a share of the circle is no share of the rows.
    if (group.list) return labelOf(row, measure);
    if (share < 0.001) return `<${percent(0.001)}`;
    return share >= 0.995 && parts.length > 1 ? `>${percent(0.99)}` : percent(share);
  };
  const rooms = parts.map((part) => {
    const { x } = arcMidpoint(part, radius, size);
    return Math.min(x, size.width - x, size.width * 0.36) - MARGIN;
  });
  const names = shortenLabels(
    parts.map(({ row, group }) => labelOf(row, group)),
    rooms,
    theme,
  );
  return parts.map((part, i) => {
    const texts = [names[i]!, shareOf(part)];
    const fits = maxLabelWidth([texts.join(' ')], theme) <= rooms[i]!;
    return fits
      ? joinIsolated(texts, ' ')
      : texts.map((text) => joinIsolated([text], '')).join('\n');
  });
}
