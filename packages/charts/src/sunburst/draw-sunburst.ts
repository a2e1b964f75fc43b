import type { Result } from '@imkit/engine';
import { labelStyle, widestOf } from '../axis/label';
import type { DrawContext, Drawing } from '../chart/drawing';
import { painter, sectorStyle } from '../parts/paint';
import { allParts, toWhole, type Part } from '../parts/part';
import { dotOn, holeText } from '../parts/ring';

/** A ring for each group, from the middle outwards. */
export function drawSunburst(result: Result, context: DrawContext): Drawing {
  const { size, theme, labelOf } = context;
  const whole = toWhole(result);
  const { groups } = whole;
  const paint = painter(whole, context);
  const outer = Math.max(8, Math.min(size.width, size.height) / 2 - 2);
  const hole = outer * (groups.length > 1 ? 0.27 : 0.45);
  const ring = (outer - hole) / groups.length;
  const radiusOf = ({ group }: Part): number => hole + ring * (groups.indexOf(group) + 0.5);
  const arcOf = (part: Part): number => 2 * Math.PI * radiusOf(part) * part.share;

  function labelFor(part: Part): object {
    const name = labelOf(part.row, part.group).replace(/\s+/g, ' ');
    const arc = arcOf(part);
    // A straight line of text leaves a curved band once it is longer than this chord.
    const chord = 2 * Math.sqrt(radiusOf(part) * Math.max(0, ring - theme.fontSize));
    const along = Math.min(arc * 0.8, chord);
    const across = ring - 6;
    const isAlong = widestOf([name], theme) > across && along > across;
    const width = isAlong ? along : across;
    return {
      show: arc > theme.fontSize * 1.4 && width > theme.fontSize * 2,
      rotate: isAlong ? 'tangential' : 'radial',
      width,
      color: paint(part).ink,
      formatter: () => name,
    };
  }
  const toDatum = (part: Part): object => ({
    id: part.id,
    name: part.id,
    value: part.share,
    // A border would hide a sliver altogether.
    itemStyle: { ...sectorStyle(paint(part), context), ...(arcOf(part) < 2 && { borderWidth: 0 }) },
    label: labelFor(part),
    children: part.parts.map(toDatum),
  });

  const sunburst = {
    type: 'sunburst',
    radius: [hole, outer],
    nodeClick: false,
    sort: null,
    label: { ...labelStyle(theme), overflow: 'truncate', ellipsis: '…' },
    emphasis: { focus: 'none', itemStyle: { borderColor: theme.text } },
    data: whole.parts.map(toDatum),
  };
  return {
    option: { series: [sunburst], graphic: holeText(whole, hole, context) },
    marks: allParts(whole.parts).map((part, i) => ({
      row: part.row,
      // ECharts counts a root of its own first.
      item: { seriesIndex: 0, dataIndex: i + 1 },
      dot: dotOn(part, radiusOf(part), size),
    })),
  };
}
