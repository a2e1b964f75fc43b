import { isNumeric, isTime, rowKind } from '@imkit/engine';
import { maxLabelWidth, shortenLabels } from '../axis/label';
import type { DrawContext } from '../chart/drawing';
import type { Part } from './part';

/**
 * Shortens each part's name to its width, so that different names stay different. A part with no
 * width gets no name, and neither does a number or a time that would be cut, or a name of which too
 * little would be left.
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
  const [wholeNames, allNames] = [named.map(nameOf), [...new Set(parts.map(nameOf))]];
  const names = shortenLabels(wholeNames, named.map(widthOf), theme);
  return new Map(
    named.flatMap((part, i) =>
      isRecognizable(names[i]!, wholeNames[i]!, allNames) ? [[part, names[i]!] as const] : [],
    ),
  );
}

/** Whether a cut name is no other's start, and has three characters left, or as much as "B…7". */
function isRecognizable(name: string, whole: string, others: readonly string[]): boolean {
  if (name === whole || !name.includes('…')) return true;
  const start = name.replace(/…$/, '');
  if (others.some((other) => other !== whole && other.startsWith(start))) return false;
  return (
    name.replaceAll('…', '').length > 2 || /\p{L}…\d|[\p{Ideographic}\p{Script=Hangul}]/u.test(name)
  );
}
