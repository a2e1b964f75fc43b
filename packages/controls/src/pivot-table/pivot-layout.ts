import { comparatorOf, isTime, rowKind, toPivot } from '@imkit/engine';
import type { Pivot, Result, ResultColumn, Value } from '@imkit/engine';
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
  /** The sort order. `field` is the key of a `ValueColumn`. */
  readonly sort: { readonly field: string; readonly desc?: boolean | undefined } | undefined;
}

/** The visible rows and columns, in display order. */
export interface PivotLayout extends PivotTrees {
  readonly rows: readonly HeaderNode[];
  readonly columns: readonly ValueColumn[];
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
  const { isExpanded, grandTotals: grandTotal, sort } = view;
  const columns = flattenHeaders(columnTree, {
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
  const sorted = columns.find(({ key }) => key === sort?.field);
  const compare = sorted && byValue(pivot, sorted, sort?.desc === true);
  const rows = flattenHeaders(rowTree, { isExpanded, grandTotal, subtotals: 'before', compare });
  return { ...trees, rows, columns };
}

/** The value of a row in a column. */
export function valueAt({ cells }: Pivot, row: HeaderNode, { pivotIndex }: ValueColumn): Value {
  return cells[row.index]?.[pivotIndex] ?? null;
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
