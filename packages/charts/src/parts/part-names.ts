import { isNumeric, isTime, rowKind } from '@imkit/engine';
import { maxLabelWidth, shortenLabels } from '../axis/label';
import type { DrawContext } from '../chart/drawing';
import type { Part } from './part';

/**
 * Shortens each part's name to its width, so that different names stay different. A part with no
 * width gets no name, and neither does a number or a time that would be cut.
 */
export function partNames<Named extends Pick<Part, 'row' | 'group'>>(
  parts: readonly Named[],
  widthOf: (part: Named) => number,
  { labelOf, theme }: DrawContext,
): Map<Named, string> {
  const nameOf = ({ row, group }: Named): string => labelOf(row, group);
  const canCut = ({ row, group: { name, type } }: Named): boolean =>
    rowKind(row, name) !== 'member' || (!isNumeric(type) && !isTime(type));
  const named = parts.filter(
    (part) =>
      widthOf(part) > 0 && (canCut(part) || maxLabelWidth([nameOf(part)], theme) <= widthOf(part)),
  );
  const names = shortenLabels(named.map(nameOf), named.map(widthOf), theme);
  return new Map(named.map((part, i) => [part, names[i]!]));
}
