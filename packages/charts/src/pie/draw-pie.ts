import { ImkitError, type Result } from '@imkit/engine';
import { format } from 'echarts/core';
import { labelStyle, widestOf } from '../axis/label';
import type { DrawContext, Drawing } from '../chart/drawing';
import { painter, sectorStyle } from '../parts/paint';
import { toWhole } from '../parts/part';
import { dotOn, holeText } from '../parts/ring';

/** The length of the line from a slice to its label. */
const LEADER = 12;
const PERCENT = { style: 'percent', maximumSignificantDigits: 2 } as const;

/** A full circle of slices. */
export function drawPie(result: Result, context: DrawContext): Drawing {
  return drawSlices(result, context, 0);
}

/** A ring of slices around their total. */
export function drawDonut(result: Result, context: DrawContext): Drawing {
  return drawSlices(result, context, 0.62);
}

function drawSlices(result: Result, context: DrawContext, hole: number): Drawing {
  const { size, theme, labelOf, formatterOf } = context;
  const whole = toWhole(result);
  const { parts, groups } = whole;
  if (groups.length > 1) {
    const message = `A Pie takes one group, but got ${groups.length}. Use a Sunburst for more.`;
    throw new ImkitError('INVALID_QUERY', message);
  }
  const paint = painter(whole, context);
  const percent = formatterOf({ type: 'number', format: PERCENT });
  // The labels have no say in the radius, so that filters do not resize the pie.
  const radius = Math.max(8, Math.min(size.width * 0.23, size.height / 2 - 20));
  const labels = parts.map((part) => {
    const name = labelOf(part.row, part.group).replace(/\s+/g, ' ');
    const share = percent(part.share);
    const { x } = dotOn(part, radius + LEADER, size);
    // The name is cut here, or ECharts would cut the share.
    const room = Math.min(x, size.width - x, size.width * 0.36) - widestOf([share], theme) - 12;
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
    labelLine: { length: LEADER - 4, length2: 4, lineStyle: { color: theme.muted } },
    // Without a gap, each slice's border would cover half of its neighbour's outline.
    padAngle: parts.length > 1 && hole > 0 ? 1 : 0,
    emphasis: { scaleSize: 4 },
    data: parts.map((part) => ({
      id: part.id,
      value: part.share,
      itemStyle: sectorStyle(paint(part), context),
      label: { fontWeight: paint(part).outlined ? 600 : 400 },
    })),
  };
  return {
    option: { series: [pie], graphic: holeText(whole, radius * hole, context) },
    marks: parts.map((part, dataIndex) => ({
      row: part.row,
      item: { seriesIndex: 0, dataIndex },
      dot: dotOn(part, radius * 0.8, size),
    })),
  };
}
