import type { Order } from '@imkit/engine';
import {
  Frame,
  useClearSelection,
  useFormatterOf,
  useGrid,
  useLabelOf,
  useText,
} from '@imkit/frame';
import type { ContentProps, VisualProps } from '@imkit/frame';
import { useCallback, useMemo, useState, type ReactElement, type ReactNode } from 'react';
import { ColumnMenu } from '../grid/columns/column-menu';
import type { TableColumnProps } from '../grid/columns/column-options';
import { useTableLayout, type LayoutState } from '../grid/columns/use-table-layout';
import { useCellFormat } from '../grid/format/use-cell-format';
import { Grid } from '../grid/grid';
import type { HeaderNode } from './header-tree';
import { pivotColumns, pivotMenuColumns } from './pivot-columns';
import { layOutPivot, pivotTrees } from './pivot-layout';
import { pivotModel } from './pivot-model';
import { pivotExport } from './pivot-export';

/** The props of `PivotTable`. */
export interface PivotTableProps<Title extends ReactNode = string>
  extends Omit<VisualProps<Title>, 'select' | 'rollup' | 'at'>, TableColumnProps {
  /** The number of levels of each axis that are visible initially. The default is all levels. */
  readonly levels?: number | undefined;
  /** Whether to show the row and the column of grand totals. The default is true. */
  readonly grandTotals?: boolean | undefined;
}

/**
 * A pivot table with `groupBy` as rows and `pivotBy` as columns. Each subtotal can be expanded or
 * collapsed.
 */
export function PivotTable(props: PivotTableProps<ReactNode>): ReactElement {
  const tableLayout = useTableLayout(props);
  return <Frame props={{ ...props, rollup: true, tableLayout }} content={Pivot} />;
}

function Pivot({
  props,
  visual,
  result,
  title,
  events,
}: ContentProps<PivotTableProps<ReactNode> & { readonly tableLayout: LayoutState }>): ReactElement {
  const { id, levels = Infinity, grandTotals = true, tableLayout } = props;
  const { layoutOf } = tableLayout;
  const { isSelected } = visual;
  const { total, pivotKeys } = useText();
  const labelOf = useLabelOf();
  const formatterOf = useFormatterOf();
  const clear = useClearSelection(id, visual);
  const [sort, setSort] = useState<Order>();
  const [expansion, setExpansion] = useState<ReadonlyMap<string, boolean>>(new Map());
  const isExpanded = useCallback(
    ({ key, depth }: HeaderNode) => expansion.get(key) ?? depth < levels,
    [expansion, levels],
  );

  const formatters = useMemo(
    () => ({ labelOf, formatterOf, total }),
    [labelOf, formatterOf, total],
  );
  const trees = useMemo(() => pivotTrees(result), [result]);
  const layout = useMemo(
    () => layOutPivot(trees, { isExpanded, grandTotals, sort, layoutOf }),
    [trees, isExpanded, grandTotals, sort, layoutOf],
  );
  const sizing = useMemo(
    () => pivotColumns(layout, formatters, layoutOf),
    [layout, formatters, layoutOf],
  );
  const format = useCellFormat(props.columns, result, { isDrillable: visual.drill !== undefined });
  useGrid(() => pivotExport(layout, labelOf));

  const toggle = (node: HeaderNode): void =>
    setExpansion(new Map(expansion).set(node.key, !isExpanded(node)));
  const hasClickHandler = props.onMarkClick !== undefined;
  const actions = { events, hasClickHandler, isSelected, clear, isExpanded, toggle, sort, setSort };
  const model = pivotModel(layout, sizing, formatters, format, actions);
  const footer = props.columnMenu && (
    <div className="imkit-table-foot">
      <ColumnMenu columns={pivotMenuColumns(layout, layoutOf)} layout={tableLayout} />
    </div>
  );
  return (
    <Grid
      model={model}
      label={title}
      isPartial={result.truncated}
      keyboardHelp={pivotKeys}
      isSelectable
      onEscape={clear}
      onResize={tableLayout.change}
      footer={footer}
    />
  );
}
