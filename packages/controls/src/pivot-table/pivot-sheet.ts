import type { ResultColumn } from '@imkit/engine';
import type { Grid, LabelOf } from '@imkit/frame';
import type { HeaderNode } from './header-tree';
import { valueAt, type PivotLayout } from './pivot-layout';

/** A pivot as it is folded and sorted, for a spreadsheet: each group gets a column or a line. */
export function pivotSheet({ pivot, rows, columns }: PivotLayout, labelOf: LabelOf): Grid {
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
  const lines = rows.map((row) => [
    ...rowGroups.map((group, level) => nameAt(row, group, level)),
    ...columns.map((column) => valueAt(pivot, row, column)),
  ]);
  return { rows: [...headings, labels, ...lines], truncated };
}
