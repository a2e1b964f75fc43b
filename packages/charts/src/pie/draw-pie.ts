import { ImkitError, type Result } from '@imkit/engine';
import { format } from 'echarts/core';
import { labelStyle, maxLabelWidth } from '../axis/label';
import type { DrawContext, Drawing } from '../chart/drawing';
import { createPartStyler, sectorStyle } from '../parts/part-style';
import { buildPartTree } from '../parts/part';
import { arcMidpoint, holeText } from '../parts/ring';

/** The length of the line from a slice to its label. */
const LEADER_LENGTH = 12;
const PERCENT = { style: 'percent', maximumSignificantDigits: 2 } as const;

/** Draws a full circle of slices. */
export function drawPie(result: Result, context: DrawContext): Drawing {
  return drawSlices(result, context, 0);
}

/** Draws a ring of slices around their total. */
export function drawDonut(result: Result, context: DrawContext): Drawing {
  return drawSlices(result, context, 0.62);
}

function drawSlices(result: Result, context: DrawContext, hole: number): Drawing {
  const { size, theme, labelOf, formatterOf } = context;
  const tree = buildPartTree(result);
  const { parts, groups } = tree;
  if (groups.length > 1) {
    const message = `A Pie takes one group, but got ${groups.length}. Use a Sunburst for more.`;
    throw new ImkitError('INVALID_QUERY', message);
  }
  const styleOf = createPartStyler(tree, context);
  const percent = formatterOf({ type: 'number', format: PERCENT });
  // The radius does not depend on the labels, so that filters do not resize the pie.
  const radius = Math.max(8, Math.min(size.width * 0.23, size.height / 2 - 20));
  const labels = parts.map((part) => {
    const name = labelOf(part.row, part.group).replace(/\s+/g, ' ');
    const share = percent(part.share);
    const { x } = arcMidpoint(part, radius + LEADER_LENGTH, size);
    // The name is truncated here, or ECharts would truncate the percentage after it.
    const room =
      Math.min(x, size.width - x, size.width * 0.36) - maxLabelWidth([share], theme) - 12;
    const font = `600 ${theme.fontSize}px ${theme.fontFamily}`;
    return `${format.truncateText(name, room, font, '…')} ${share}`;
  });
  const pie = {
    type: 'pie',
    radius: [radius * hole, radius],
    showEmptyCircle: false,
    minShowLabelAngle: 4,
    label: {
      ...labelStyle(theme),
      color: theme.text,
      distanceToLabelLine: 3,
      bleedMargin: 0,
      overflow: 'none',
      formatter: ({ dataIndex }: { dataIndex: number }) => labels[dataIndex],
    },
    labelLine: { length: LEADER_LENGTH - 4, length2: 4, lineStyle: { color: theme.muted } },
    // Without a gap, each slice's border would cover half of its neighbour's outline.
    padAngle: parts.length > 1 && hole > 0 ? 1 : 0,
    emphasis: { scaleSize: 4 },
    data: parts.map((part) => ({
      id: part.id,
      value: part.share,
      itemStyle: sectorStyle(styleOf(part), context),
      label: { fontWeight: styleOf(part).outlined ? 600 : 400 },
    })),
  };
  return {
    option: { series: [pie], graphic: holeText(tree, radius * hole, context) },
    marks: parts.map((part, dataIndex) => ({
      row: part.row,
      item: { seriesIndex: 0, dataIndex },
      dot: arcMidpoint(part, radius * 0.8, size),
    })),
  };
}
