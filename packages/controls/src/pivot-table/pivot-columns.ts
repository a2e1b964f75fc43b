import { estimateWidth, type GridColumn, type GridModel } from '../grid/cell';
import type { MenuColumn } from '../grid/columns/column-menu';
import { estimateColumn, HEADER_ICON_WIDTH } from '../grid/columns/estimate-column';
import type { LayoutState } from '../grid/columns/use-table-layout';
import { INDENT } from '../grid/grid-cell';
import { cornerLabel, headerLabel, type PivotFormatters } from './pivot-labels';
import { valueAt, type PivotLayout } from './pivot-layout';

/** The number of row headers sampled to estimate their width. The last, the total, is added. */
const SAMPLE_ROWS = 30;
const MAX_HEADER_WIDTH = 220;

/** The widths of the row headers and of each column of values, and how many of them are pinned. */
export function pivotColumns(
  layout: PivotLayout,
  formatters: PivotFormatters,
  layoutOf: LayoutState['layoutOf'],
): Pick<GridModel, 'columns' | 'pinnedCount'> {
  const { pivot, rows, columns, measures, pinnedCount } = layout;
  const { rowGroups, columnGroups } = pivot;
  const sample = [...rows.slice(0, SAMPLE_ROWS), ...rows.slice(-1)];
  const names = sample.map((row) => headerLabel(row, rowGroups, formatters));
  const headersKey = rowGroups[0]?.name ?? '';
  const { width: chosenWidth, pinned = true, iconWidth } = layoutOf(headersKey);
  const extra = rowGroups.length * INDENT + iconWidth;
  const namesWidth = estimateWidth([...names, cornerLabel(rowGroups)], extra);
  const headers = {
    key: headersKey,
    width: Math.min(namesWidth, MAX_HEADER_WIDTH),
    minWidth: 0,
    chosenWidth,
  };

  const shownMeasures = measures.filter(({ name }) => !layoutOf(name).hidden);
  const formats = new Map(measures.map((measure) => [measure, formatters.formatterOf(measure)]));
  const valueColumns = columns.map((column): GridColumn => {
    const { node, measure } = column;
    const values = rows.map((row) => valueAt(pivot, row, column)).filter((value) => value !== null);
    const { width, minWidth } = estimateColumn(
      measure,
      values,
      formats.get(measure)!,
      layoutOf(measure.name).iconWidth,
    );
    const heading = estimateWidth([headerLabel(node, columnGroups, formatters)], HEADER_ICON_WIDTH);
    const key = columnGroups.length > 0 ? column.key : measure.name;
    return {
      key,
      width: Math.max(width, Math.round(heading / shownMeasures.length)),
      minWidth,
      chosenWidth: layoutOf(key).width ?? layoutOf(measure.name).width,
    };
  });
  return {
    columns: [headers, ...valueColumns],
    pinnedCount: pinned || pinnedCount > 0 ? 1 + pinnedCount : 0,
  };
}

/** The entries of a pivot's column menu: the row headers, which always show, and the measures. */
export function pivotMenuColumns(
  { pivot, measures, columns }: PivotLayout,
  layoutOf: LayoutState['layoutOf'],
): MenuColumn[] {
  const headers = pivot.rowGroups.slice(0, 1).map(({ name }) => ({
    name,
    label: cornerLabel(pivot.rowGroups),
    hidden: undefined,
    pinned: layoutOf(name).pinned ?? true,
  }));
  const hasGrandTotal = columns.some(({ node }) => node.depth === 0);
  const values = measures.map(({ name, label }) => {
    const { hidden = false, pinned = false } = layoutOf(name);
    return { name, label, hidden, pinned: hasGrandTotal ? pinned : undefined };
  });
  return [...headers, ...values];
}
