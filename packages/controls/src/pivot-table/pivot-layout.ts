import { comparatorOf, isTime, rowKind, toPivot } from '@imkit/engine';
import type { Pivot, Result, ResultColumn, Value } from '@imkit/engine';
import type { LayoutState } from '../grid/columns/use-table-layout';
import { headerTree, flattenHeaders, type HeaderNode } from './header-tree';

/** A pivot with the header tree of each axis. It depends only on the result. */
export interface PivotTrees {
  readonly pivot: Pivot;
  readonly measures: readonly ResultColumn[];
  readonly rowTree: HeaderNode;
  readonly columnTree: HeaderNode;
}

/** A column of values: one measure under one header. */
export interface ValueColumn {
  readonly key: string;
  readonly node: HeaderNode;
  readonly measure: ResultColumn;
  /** The index in `pivot.columns`. */
  readonly pivotIndex: number;
}

/** The display state of a pivot: expansion, grand totals and sort order. */
export interface PivotViewState {
  readonly isExpanded: (node: HeaderNode) => boolean;
  readonly grandTotals: boolean;
  /** Tells which measures are hidden or pinned. By default none is. */
  readonly layoutOf?: LayoutState['layoutOf'];
  /** The sort order. `field` is the key of a `ValueColumn`. */
  readonly sort: { readonly field: string; readonly desc?: boolean | undefined } | undefined;
}

/** The visible rows and columns, in display order. */
export interface PivotLayout extends PivotTrees {
  readonly rows: readonly HeaderNode[];
  readonly columns: readonly ValueColumn[];
  /** How many of the first `columns` are pinned. */
  readonly pinnedCount: number;
}

/** Builds the header trees of a result that has totals on both axes. */
export function pivotTrees(result: Result): PivotTrees {
  // Keeps empty columns. Otherwise a filter change would shift the columns under the pointer.
  const pivot = toPivot(result, { minify: false });
  const measures = result.columns.filter(({ role }) => role === 'measure');
  const headers = [...new Set(pivot.columns.map(({ header }) => header))];
  const rowTree = headerTree(pivot.rows, pivot.rowGroups);
  return { pivot, measures, rowTree, columnTree: headerTree(headers, pivot.columnGroups) };
}

/** Applies the expansion state and the sort order to a pivot. */
export function layOutPivot(trees: PivotTrees, view: PivotViewState): PivotLayout {
  const { pivot, measures, rowTree, columnTree } = trees;
  const { isExpanded, grandTotals: grandTotal, sort, layoutOf } = view;
  const all = flattenHeaders(columnTree, {
    isExpanded,
    grandTotal,
    subtotals: 'after',
  }).flatMap((node) =>
    measures.map((measure, i) => ({
      key: node.key + measure.name,
      node,
      measure,
      pivotIndex: node.index * measures.length + i,
    })),
  );
  const shown = all.filter(({ measure }) => !layoutOf?.(measure.name).hidden);
  // A measure has a column under every header, and only that of its grand total can be pinned.
  const pinned = shown.filter(
    ({ node, measure }) => node.depth === 0 && layoutOf?.(measure.name).pinned,
  );
  const columns = [...pinned, ...shown.filter((column) => !pinned.includes(column))];
  const sorted = columns.find(({ key }) => key === sort?.field);
  const compare = sorted && byValue(pivot, sorted, sort?.desc === true);
  const rows = flattenHeaders(rowTree, { isExpanded, grandTotal, subtotals: 'before', compare });
  return { ...trees, rows, columns, pinnedCount: pinned.length };
}

/** The value of a row in a column. */
export function valueAt({ cells }: Pivot, row: HeaderNode, { pivotIndex }: ValueColumn): Value {
  return cells[row.index]?.[pivotIndex] ?? null;
}

/** The values of all the measures, hidden ones included, where a row meets a column header. */
export function measuresAt(
  { pivot, measures }: PivotTrees,
  row: HeaderNode,
  column: HeaderNode,
): Record<string, Value> {
  const values = pivot.cells[row.index] ?? [];
  const first = column.index * measures.length;
  return Object.fromEntries(measures.map(({ name }, i) => [name, values[first + i] ?? null]));
}

/**
 * Compares rows by one column. As in the engine, nulls sort last in both directions, followed by
 * "Other".
 */
function byValue(
  pivot: Pivot,
  column: ValueColumn,
  desc: boolean,
): (a: HeaderNode, b: HeaderNode) => number {
  const compare = comparatorOf(isTime(column.measure.type) ? 'string' : column.measure.type);
  const isOther = ({ header, depth }: HeaderNode): number =>
    Number(rowKind(header, pivot.rowGroups[depth - 1]!.name) === 'other');
  return (a, b) => {
    const [first, second] = [valueAt(pivot, a, column), valueAt(pivot, b, column)];
    const order =
      first === null || second === null
        ? Number(first === null) - Number(second === null)
        : compare(first, second) * (desc ? -1 : 1);
    return isOther(a) - isOther(b) || order;
  };
}
