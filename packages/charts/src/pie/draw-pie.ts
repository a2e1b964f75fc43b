import { ImkitError, type Result } from '@imkit/engine';
import { labelStyle } from '../axis/label';
import type { DrawContext, Drawing } from '../chart/drawing';
import { createPartStyler, sectorStyle } from '../parts/part-style';
import { buildPartTree } from '../parts/part';
import { arcMidpoint, holeText } from '../parts/ring';
import { sliceLabels } from './slice-labels';

/** The length of the line from a slice to its label. */
const LEADER_LENGTH = 12;

/** Draws a full circle of slices. */
export function drawPie(result: Result, context: DrawContext): Drawing {
  return drawSlices(result, context, 0);
}

/** Draws a ring of slices around their total. */
export function drawDonut(result: Result, context: DrawContext): Drawing {
  return drawSlices(result, context, 0.62);
}

function drawSlices(result: Result, context: DrawContext, hole: number): Drawing {
  const { size, theme } = context;
  const tree = buildPartTree(result);
  const { parts, groups } = tree;
  if (groups.length > 1) {
    const message = `A Pie takes one group, but got ${groups.length}. Use a Sunburst for more.`;
    throw new ImkitError('INVALID_QUERY', message);
  }
  const styleOf = createPartStyler(tree, context);
  // The radius does not depend on the labels, so that filters do not resize the pie.
  const radius = Math.max(8, Math.min(size.width * 0.23, size.height / 2 - 20));
  const labels = sliceLabels(tree, radius + LEADER_LENGTH, context);
  const pie = {
    type: 'pie',
    radius: [radius * hole, radius],
    showEmptyCircle: false,
    minShowLabelAngle: 4,
    label: {
      ...labelStyle(theme),
      color: theme.text,
      lineHeight: theme.fontSize + 1,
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
