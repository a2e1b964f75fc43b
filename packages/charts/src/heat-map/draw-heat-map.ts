import { ImkitError, toPivot, type Result, type ResultColumn, type Row } from '@imkit/engine';
import { compactColumn } from '@imkit/frame';
import { columnBands, rowBands } from '../axis/category-bands';
import { formatterToFit } from '../axis/fit-numbers';
import { firstRowByKey, keyOf } from '../axis/key';
import { labelStyle, maxLabelWidth } from '../axis/label';
import { categoriesOf, numberIn } from '../axis/series';
import { fixedGrid, inset } from '../axis/value-axis';
import type { DrawContext, Drawing, LegendEntry } from '../chart/drawing';
import { isCategorical } from '../chart/mirror';
import { colorAt, textColorOn, rampOf, type Ramp } from './ramp';

const TOP_MARGIN = 4;
const MAX_ROW_HEIGHT = 64;

/** Draws a cell for each row of the result. A combination that has no row stays blank. */
export function drawHeatMap(result: Result, context: DrawContext): Drawing {
  const { theme, size, isSelected } = context;
  const [rowGroup, columnGroup, measure] = columnsOf(result);
  const { rows } = result;
  const rowCategories = categoriesOf(rows, rowGroup, rows, context);
  const columnCategories = categoriesOf(
    columnHeaders(result, rowGroup, columnGroup, measure),
    columnGroup,
    rows,
    context,
  );

  // The labels on the left decide the width, and those underneath then decide the height.
  const area = inset(size, 0, TOP_MARGIN, 0, 0);
  const columns = columnBands(
    columnCategories,
    { ...rowBands(rowCategories, area, context, MAX_ROW_HEIGHT).plot, height: area.height },
    context,
  );
  const rowLayout = rowBands(
    rowCategories,
    { ...area, height: columns.plot.height },
    context,
    MAX_ROW_HEIGHT,
  );
  const xs = new Map(columns.bands.map((band) => [band.key, band]));
  const ys = new Map(rowLayout.bands.map((band) => [band.key, band]));
  const cells = rows
    .map((row) => ({ row, x: xs.get(keyOf(row, columnGroup))!, y: ys.get(keyOf(row, rowGroup))! }))
    .sort((a, b) => a.y.position - b.y.position || a.x.position - b.x.position);

  // Totals are left out of the colour range, or all other cells would be faint.
  const amounts = rows.flatMap((row) =>
    row.$totals?.length ? [] : (numberIn(row, measure) ?? []),
  );
  const ramp = rampOf(amounts, theme);
  const [width, height] = [cells[0]?.x.box.width ?? 0, cells[0]?.y.box.height ?? 0];
  const hasRoom = height > theme.fontSize + 4 && width > 20;
  const values = hasRoom ? cells.map(({ row }) => numberIn(row, measure)) : [];
  const format = formatterToFit(measure, values, width - 6, context);
  const labels = values.map((value) => (value === null ? '–' : format(value)));
  const longest = labels.reduce((a, b) => (b.length > a.length ? b : a), '');
  const isLabelled = hasRoom && maxLabelWidth([longest], theme) + 6 <= width;
  const gap = Math.min(2, Math.floor(Math.min(width, height) / 8));

  const data = cells.map(({ row, x, y }, i) => {
    const amount = numberIn(row, measure);
    const color = amount === null ? theme.surface : colorAt(ramp, amount);
    const isFaded = isSelected && !isSelected(row);
    return {
      // ECharts skips a cell with no number, but a cell whose measure is null must be selectable.
      value: [x.position, y.position, amount ?? 0],
      itemStyle: {
        color,
        ...(isFaded && { opacity: 0.3 }),
        ...(amount === null && { borderColor: theme.border, borderWidth: gap / 2 }),
      },
      label: {
        color: isFaded ? theme.muted : textColorOn(color, theme),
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
      grid: fixedGrid(rowLayout.plot),
      xAxis: { ...columns.axis, ...noLine },
      yAxis: { ...rowLayout.axis, ...noLine },
      // ECharts requires a visual map, although each cell has its own colour.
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
    canMirror: isCategorical(columnGroup),
  };
}

function columnsOf({ columns }: Result): [ResultColumn, ResultColumn, ResultColumn] {
  const [rowGroup, columnGroup, extra] = columns.filter(({ role }) => role === 'group');
  const measure = columns.find(({ role }) => role === 'measure');
  if (rowGroup && columnGroup && measure && !extra) return [rowGroup, columnGroup, measure];
  const message = 'A heat map needs two groups and a measure. Give it one groupBy and one pivotBy.';
  throw new ImkitError('INVALID_QUERY', message);
}

/**
 * One row for each column of the heat map, in display order. The order of first appearance is wrong
 * when cells are missing, so this uses the order of a pivot.
 */
function columnHeaders(
  result: Result,
  rowGroup: ResultColumn,
  columnGroup: ResultColumn,
  measure: ResultColumn,
): Row[] {
  // The rows may be sorted by a measure, so buckets are sorted by their own values.
  if (columnGroup.bucket) {
    const headers = [...firstRowByKey(result.rows, columnGroup).values()];
    const positionOf = ({ [columnGroup.name]: start = null }: Row): number =>
      typeof start === 'string' ? Date.parse(start) : Number(start ?? Number.MAX_VALUE);
    return headers.sort((a, b) => positionOf(a) - positionOf(b));
  }
  const columns = [
    { ...rowGroup, pivoted: undefined },
    { ...columnGroup, pivoted: true as const },
    measure,
  ];
  return toPivot({ ...result, columns }, { minify: false }).columns.map(({ header }) => header);
}

/** Legend entries for the minimum, the maximum, and zero or else the median between them. */
function legendOf(
  ramp: Ramp,
  amounts: readonly number[],
  measure: ResultColumn,
  { formatterOf, theme, size }: DrawContext,
): LegendEntry[] {
  if (amounts.length === 0) return [];
  const sorted = amounts.toSorted((a, b) => a - b);
  const [min, max] = [sorted[0]!, sorted.at(-1)!];
  const middle = min < 0 && max > 0 ? 0 : sorted[Math.floor(sorted.length / 2)]!;
  const isWide = maxLabelWidth([min, max].map(formatterOf(measure)), theme) + 30 > size.width / 3;
  const [whole, short] = [formatterOf(measure), formatterOf(compactColumn(measure))];
  const formatValue = isWide && short(min) !== short(max) ? short : whole;
  return [...new Set([min, middle, max])].map((amount) => ({
    name: formatValue(amount),
    color: colorAt(ramp, amount),
  }));
}
