import type { Result, ResultColumn, Row } from '@imkit/engine';
import { labelStyle } from '../axis/label';
import { inset } from '../axis/value-axis';
import type { DrawContext, Drawing } from '../chart/drawing';
import { centerOf, type Mark } from '../mark/mark';
import { joinIsolated } from '../parts/isolate';
import { partNames } from '../parts/part-names';
import type { Flow } from './flows';
import { layoutFlows, NODE_WIDTH, type FlowLink, type FlowNode } from './layout-flows';

/** Draws a column of nodes for each group, with links between adjacent columns. */
export function drawSankey(
  result: Result,
  context: DrawContext,
  { limit }: { readonly limit: number },
): Drawing {
  const { size, theme, labelOf, colorOf, isSelected } = context;
  const groups = result.columns.filter(({ role }) => role === 'group');
  const plot = inset(size, 2, 4, 2, 6);
  const { nodes, links, gap } = layoutFlows(result, plot, limit);
  const isHighlighted = ({ rows }: Flow): boolean => !isSelected || rows.some(isSelected);
  const outline = ({ row }: Flow): object | undefined =>
    isSelected?.(row) ? { borderColor: theme.text, borderWidth: 1.5 } : undefined;
  const nameOf = ({ row, group }: FlowNode): string => labelOf(row, group);
  const rowsOf = (group: ResultColumn): Row[] =>
    nodes.filter((node) => node.group === group).map(({ row }) => row);
  const between = plot.width / (groups.length - 1) - 2 * NODE_WIDTH;
  const widthOf = ({ box, group }: FlowNode): number => {
    if (box.height + gap < theme.fontSize) return 0;
    // The labels of the last two columns share the same space.
    return (groups.slice(-2).includes(group) ? between / 2 : between) - 6;
  };
  const names = partNames(nodes, widthOf, context);

  const toNode = (node: FlowNode): object => ({
    name: node.id,
    itemStyle: {
      color: colorOf(node.row, node.group, rowsOf(node.group)),
      opacity: isHighlighted(node) ? 1 : 0.3,
      ...outline(node),
    },
    label: {
      show: names.has(node),
      position: node.group === groups.at(-1) ? 'left' : 'right',
      opacity: isHighlighted(node) ? 1 : 0.6,
      formatter: () => names.get(node) ?? '',
    },
  });
  const toLink = (link: FlowLink): object => ({
    source: link.source.id,
    target: link.target.id,
    value: link.amount,
    lineStyle: {
      color: colorOf(link.row, link.source.group),
      opacity: !isSelected ? 0.28 : isHighlighted(link) ? 0.5 : 0.08,
      ...outline(link),
    },
  });
  const sankey = {
    type: 'sankey',
    left: plot.x,
    top: plot.y,
    width: plot.width,
    height: plot.height,
    nodeWidth: NODE_WIDTH,
    nodeGap: gap,
    layoutIterations: 0,
    draggable: false,
    itemStyle: { borderRadius: 2 },
    label: {
      ...labelStyle(theme),
      color: theme.text,
      textBorderColor: theme.surface,
      textBorderWidth: 3,
    },
    emphasis: { lineStyle: { opacity: 0.65 } },
    data: nodes.map(toNode),
    links: links.map(toLink),
  };

  const marks = nodes.flatMap((node, dataIndex): Mark[] => [
    {
      row: node.row,
      heading: `${nameOf(node)} (${node.group.label})`,
      item: { seriesIndex: 0, dataIndex, dataType: 'node' },
      dot: centerOf(node.box),
    },
    ...links.flatMap(({ row, source, target, dot }, i) => {
      if (source !== node) return [];
      const item = { seriesIndex: 0, dataIndex: i, dataType: 'edge' };
      return { row, dot, item, heading: joinIsolated([source, target].map(nameOf), ' → ') };
    }),
  ]);
  return { option: { animation: false, series: nodes.length > 0 ? [sankey] : [] }, marks };
}
