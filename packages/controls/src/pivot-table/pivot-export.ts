import type { ResultColumn } from '@imkit/engine';
import { exportCellOf, type ExportCell, type Grid, type LabelOf } from '@imkit/frame';
import type { HeaderNode } from './header-tree';
import { valueAt, type PivotLayout } from './pivot-layout';

/**
 * The export of a pivot as currently expanded and sorted. Each row group gets a column, and each
 * column group a header row.
 */
export function pivotExport({ pivot, rows, columns }: PivotLayout, labelOf: LabelOf): Grid {
  const { rowGroups, columnGroups, truncated } = pivot;
  const nameAt = (
    { header, depth }: HeaderNode,
    group: ResultColumn,
    level: number,
  ): ExportCell => {
    if (level > depth) return null;
    const cell = exportCellOf(header, group, labelOf);
    const label = labelOf(header, group);
    // A spreadsheet has no date format for a quarter, and the heading of one is read, not computed.
    const isQuarter = group.bucket?.kind === 'time' && group.bucket.granularity === 'QUARTER';
    return cell && typeof cell === 'object' && !isQuarter ? { ...cell, label } : label;
  };
  const headings = columnGroups.map((group, level) => [
    ...rowGroups.map((_, i) => (i === rowGroups.length - 1 ? group.label : null)),
    ...columns.map(({ node }) => nameAt(node, group, level)),
  ]);
  const labels = [...rowGroups, ...columns.map(({ measure }) => measure)].map(({ label }) => label);
  const bodyRows = rows.map((row) => [
    ...rowGroups.map((group, level) => nameAt(row, group, level)),
    ...columns.map((column) => ({ value: valueAt(pivot, row, column), column: column.measure })),
  ]);
  return { rows: [...headings, labels, ...bodyRows], headerRows: headings.length + 1, truncated };
}
