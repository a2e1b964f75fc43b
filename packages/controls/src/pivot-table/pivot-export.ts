import type { ResultColumn } from '@imkit/engine';
import type { Grid, LabelOf } from '@imkit/frame';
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
  ): string | null => (level > depth ? null : labelOf(header, group));
  const headings = columnGroups.map((group, level) => [
    ...rowGroups.map((_, i) => (i === rowGroups.length - 1 ? group.label : null)),
    ...columns.map(({ node }) => nameAt(node, group, level)),
  ]);
  const labels = [...rowGroups, ...columns.map(({ measure }) => measure)].map(({ label }) => label);
  const bodyRows = rows.map((row) => [
    ...rowGroups.map((group, level) => nameAt(row, group, level)),
    ...columns.map((column) => valueAt(pivot, row, column)),
  ]);
  return { rows: [...headings, labels, ...bodyRows], truncated };
}
