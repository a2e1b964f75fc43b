import { comparatorOf, isTime, rowKind, toPivot } from '@imkit/engine';
import type { Pivot, Result, ResultColumn, Value } from '@imkit/engine';
import { headerTree, unfold, type HeaderNode } from './header-tree';

/** A pivot with its headers nested. It changes only with the result. */
export interface PivotTrees {
  readonly pivot: Pivot;
  readonly measures: readonly ResultColumn[];
  readonly down: HeaderNode;
  readonly across: HeaderNode;
}

/** A column of values: one measure under one header. */
export interface ValueColumn {
  readonly key: string;
  readonly node: HeaderNode;
  readonly measure: ResultColumn;
  /** Its position among the pivot's columns. */
  readonly slot: number;
}

/** What a viewer has made of a pivot. */
export interface PivotView {
  readonly isExpanded: (node: HeaderNode) => boolean;
  readonly grandTotals: boolean;
  /** Names a value column by its key. */
  readonly sort: { readonly field: string; readonly desc?: boolean | undefined } | undefined;
}

/** The rows and columns on screen, in their order. */
export interface PivotLayout extends PivotTrees {
  readonly rows: readonly HeaderNode[];
  readonly columns: readonly ValueColumn[];
}

/** Nests the headers of a result that has totals on both axes. */
export function pivotTrees(result: Result): PivotTrees {
  // A column that came and went with the filters would move the others from under the pointer.
  const pivot = toPivot(result, { minify: false });
  const measures = result.columns.filter(({ role }) => role === 'measure');
  const headers = [...new Set(pivot.columns.map(({ header }) => header))];
  const down = headerTree(pivot.rows, pivot.rowGroups);
  return { pivot, measures, down, across: headerTree(headers, pivot.columnGroups) };
}

/** Folds and sorts a pivot. */
export function layOut(trees: PivotTrees, view: PivotView): PivotLayout {
  const { pivot, measures, down, across } = trees;
  const { isExpanded, grandTotals: grandTotal, sort } = view;
  const columns = unfold(across, { isExpanded, grandTotal, subtotals: 'after' }).flatMap((node) =>
    measures.map((measure, i) => ({
      key: node.key + measure.name,
      node,
      measure,
      slot: node.index * measures.length + i,
    })),
  );
  const sorted = columns.find(({ key }) => key === sort?.field);
  const compare = sorted && byValue(pivot, sorted, sort?.desc === true);
  const rows = unfold(down, { isExpanded, grandTotal, subtotals: 'before', compare });
  return { ...trees, rows, columns };
}

/** The value of a row in a column. */
export function valueAt({ cells }: Pivot, row: HeaderNode, { slot }: ValueColumn): Value {
  return cells[row.index]?.[slot] ?? null;
}

/** As in the engine, nulls come last either way, and "Other" after them. */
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
