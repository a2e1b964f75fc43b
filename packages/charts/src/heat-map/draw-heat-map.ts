import { ImkitError, toPivot, type Result, type ResultColumn, type Row } from '@imkit/engine';
import { columnBands, rowBands } from '../axis/category-bands';
import { headsOf, keyOf } from '../axis/key';
import { labelStyle, widestOf } from '../axis/label';
import { categoriesOf, numberIn } from '../axis/series';
import { gridAt, inset } from '../axis/value-axis';
import type { DrawContext, Drawing, LegendEntry } from '../chart/drawing';
import { colorAt, inkOn, rampOf, type Ramp } from './ramp';

const LEGEND_ROW = 24;
const TALLEST = 64;

/** A cell for each row of the result. A pair of members with no rows stays blank. */
export function drawHeatMap(result: Result, context: DrawContext): Drawing {
  const { theme, size, labelOf, isSelected } = context;
  const [down, across, measure] = columnsOf(result);
  const { rows } = result;
  const side = categoriesOf(rows, down, rows, context);
  const foot = categoriesOf(columnHeads(result, down, across, measure), across, rows, context);

  // The labels on the left decide the width, and those underneath then decide the height.
  const whole = inset(size, 0, LEGEND_ROW, 0, 0);
  const columns = columnBands(
    foot,
    { ...rowBands(side, whole, context, TALLEST).plot, height: whole.height },
    context,
  );
  const lines = rowBands(side, { ...whole, height: columns.plot.height }, context, TALLEST);
  const xs = new Map(columns.bands.map((band) => [band.key, band]));
  const ys = new Map(lines.bands.map((band) => [band.key, band]));
  const cells = rows
    .map((row) => ({ row, x: xs.get(keyOf(row, across))!, y: ys.get(keyOf(row, down))! }))
    .sort((a, b) => a.y.position - b.y.position || a.x.position - b.x.position);

  // Totals would leave every other cell faint.
  const amounts = rows.flatMap((row) =>
    row.$totals?.length ? [] : (numberIn(row, measure) ?? []),
  );
  const ramp = rampOf(amounts, theme);
  const [width, height] = [cells[0]?.x.box.width ?? 0, cells[0]?.y.box.height ?? 0];
  const hasRoom = height > theme.fontSize + 4 && width > 20;
  const labels = hasRoom
    ? cells.map(({ row }) => (numberIn(row, measure) === null ? '–' : labelOf(row, measure)))
    : [];
  const longest = labels.reduce((a, b) => (b.length > a.length ? b : a), '');
  const isLabelled = hasRoom && widestOf([longest], theme) + 6 <= width;
  const gap = Math.min(2, Math.floor(Math.min(width, height) / 8));

  const data = cells.map(({ row, x, y }, i) => {
    const amount = numberIn(row, measure);
    const color = amount === null ? theme.surface : colorAt(ramp, amount);
    const isFaded = isSelected && !isSelected(row);
    return {
      // ECharts leaves out a cell with no number, but one whose measure is null can be selected.
      value: [x.position, y.position, amount ?? 0],
      itemStyle: {
        color,
        ...(isFaded && { opacity: 0.3 }),
        ...(amount === null && { borderColor: theme.border, borderWidth: gap / 2 }),
      },
      label: {
        color: isFaded ? theme.muted : inkOn(color, theme),
        formatter: () => labels[i] ?? '',
      },
    };
  });
  const heat = {
    type: 'heatmap',
    silent: true,
    animation: false,
    progressive: 0,
    emphasis: { disabled: true },
  };
  const outlines = cells.flatMap(({ row, x, y }) =>
    isSelected?.(row) ? [[x.position, y.position, 0]] : [],
  );
  const noLine = { axisLine: { show: false } };
  return {
    option: {
      grid: gridAt(lines.plot),
      xAxis: { ...columns.axis, ...noLine },
      yAxis: { ...lines.axis, ...noLine },
      // ECharts insists on a visual map, although each cell has its colour.
      visualMap: { show: false, inRange: { symbolSize: 1 } },
      series: [
        {
          ...heat,
          itemStyle: { borderColor: theme.surface, borderWidth: gap, borderRadius: gap * 2 },
          label: { ...labelStyle(theme), show: isLabelled, opacity: 1 },
          data,
        },
        // Outlines come after all the cells, or a neighbour's gap would cover them.
        {
          ...heat,
          z: 3,
          itemStyle: {
            color: 'transparent',
            borderColor: theme.text,
            borderWidth: 1.5,
            borderRadius: gap * 2,
          },
          data: outlines,
        },
      ],
    },
    marks: cells.map(({ row, x, y }) => ({ row, box: { x: x.box.x, y: y.box.y, width, height } })),
    legend: legendOf(ramp, amounts, measure, context),
    isGrid: true,
  };
}

function columnsOf({ columns }: Result): [ResultColumn, ResultColumn, ResultColumn] {
  const [down, across, extra] = columns.filter(({ role }) => role === 'group');
  const measure = columns.find(({ role }) => role === 'measure');
  if (down && across && measure && !extra) return [down, across, measure];
  const message = 'A heat map needs two groups and a measure. Give it one groupBy and one pivotBy.';
  throw new ImkitError('INVALID_QUERY', message);
}

/** The order in which columns first appear is not theirs where cells are missing; a pivot's is. */
function columnHeads(
  result: Result,
  down: ResultColumn,
  across: ResultColumn,
  measure: ResultColumn,
): Row[] {
  // Rows that are ranked by a measure say nothing of the order of buckets.
  if (across.bucket) {
    const heads = [...headsOf(result.rows, across).values()];
    const placeOf = ({ [across.name]: start = null }: Row): number =>
      typeof start === 'string' ? Date.parse(start) : Number(start ?? Number.MAX_VALUE);
    return heads.sort((a, b) => placeOf(a) - placeOf(b));
  }
  const columns = [{ ...down, pivoted: undefined }, { ...across, pivoted: true as const }, measure];
  return toPivot({ ...result, columns }, { minify: false }).columns.map(({ header }) => header);
}

/** The colours of the least amount, of the greatest, and of zero or the median between them. */
function legendOf(
  ramp: Ramp,
  amounts: readonly number[],
  measure: ResultColumn,
  { formatterOf }: DrawContext,
): LegendEntry[] {
  if (amounts.length === 0) return [];
  const sorted = amounts.toSorted((a, b) => a - b);
  const [least, most] = [sorted[0]!, sorted.at(-1)!];
  const middle = least < 0 && most > 0 ? 0 : sorted[Math.floor(sorted.length / 2)]!;
  const write = formatterOf(measure);
  return [...new Set([least, middle, most])].map((amount) => ({
    name: write(amount),
    color: colorAt(ramp, amount),
  }));
}
