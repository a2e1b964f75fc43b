import type { Result } from '@imkit/engine';
import { labelStyle, maxLabelWidth } from '../axis/label';
import type { DrawContext, Drawing } from '../chart/drawing';
import { partNames } from '../parts/part-names';
import { createPartStyler, sectorStyle } from '../parts/part-style';
import { allParts, buildPartTree, type Part } from '../parts/part';
import { arcMidpoint, holeText } from '../parts/ring';

/** Draws a ring for each group, from the centre outwards. */
export function drawSunburst(result: Result, context: DrawContext): Drawing {
  const { size, theme, labelOf } = context;
  const tree = buildPartTree(result);
  const { groups } = tree;
  const styleOf = createPartStyler(tree, context);
  const outer = Math.max(8, Math.min(size.width, size.height) / 2 - 2);
  const hole = outer * (groups.length > 1 ? 0.27 : 0.45);
  const ring = (outer - hole) / groups.length;
  const radiusOf = ({ group }: Part): number => hole + ring * (groups.indexOf(group) + 0.5);
  const arcOf = (part: Part): number => 2 * Math.PI * radiusOf(part) * part.share;

  function roomOf(part: Part): { width: number; isAlong: boolean } {
    const name = labelOf(part.row, part.group);
    const arc = arcOf(part);
    // A straight line of text leaves a curved band once it is longer than this chord.
    const chord = 2 * Math.sqrt(radiusOf(part) * Math.max(0, ring - theme.fontSize));
    const along = Math.min(arc * 0.8, chord);
    const across = ring - 6;
    const isAlong = maxLabelWidth([name], theme) > across && along > across;
    const width = isAlong ? along : across;
    const hasRoom = arc > theme.fontSize * 1.4 && width > theme.fontSize * 2;
    return { width: hasRoom ? width : 0, isAlong };
  }
  const names = partNames(allParts(tree.parts), (part) => roomOf(part).width, context);
  const labelFor = (part: Part): object => ({
    show: names.has(part),
    rotate: roomOf(part).isAlong ? 'tangential' : 'radial',
    color: styleOf(part).textColor,
    formatter: () => names.get(part) ?? '',
  });
  const toDatum = (part: Part): object => ({
    id: part.id,
    name: part.id,
    value: part.share,
    // A border would completely hide a very thin arc.
    itemStyle: {
      ...sectorStyle(styleOf(part), context),
      ...(arcOf(part) < 2 && { borderWidth: 0 }),
    },
    label: labelFor(part),
    children: part.parts.map(toDatum),
  });

  const sunburst = {
    type: 'sunburst',
    radius: [hole, outer],
    nodeClick: false,
    sort: null,
    label: labelStyle(theme),
    emphasis: { focus: 'none', itemStyle: { borderColor: theme.text } },
    data: tree.parts.map(toDatum),
  };
  return {
    option: { series: [sunburst], graphic: holeText(tree, hole, context) },
    marks: allParts(tree.parts).map((part, i) => ({
      row: part.row,
      // Index 0 is a root node that ECharts adds.
      item: { seriesIndex: 0, dataIndex: i + 1 },
      dot: arcMidpoint(part, radiusOf(part), size),
    })),
  };
}
