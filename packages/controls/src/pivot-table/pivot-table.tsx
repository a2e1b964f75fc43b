import type { Order } from '@imkit/engine';
import { Frame, useClear, useFormatterOf, useGrid, useLabelOf, useText } from '@imkit/frame';
import type { ContentProps, VisualProps } from '@imkit/frame';
import { useCallback, useMemo, useState, type ReactElement } from 'react';
import { Grid } from '../grid/grid';
import type { HeaderNode } from './header-tree';
import { layOut, pivotTrees } from './pivot-layout';
import { pivotModel, pivotWidths } from './pivot-model';
import { pivotSheet } from './pivot-sheet';

/** What `PivotTable` takes. */
export interface PivotTableProps extends Omit<VisualProps, 'select' | 'rollup' | 'at'> {
  /** How many levels of each axis show at first. The default is all. */
  readonly levels?: number | undefined;
  /** False leaves out the row and the column of grand totals. */
  readonly grandTotals?: boolean | undefined;
}

/** Measures by `groupBy` down the side and `pivotBy` across, with subtotals that fold their members. */
export function PivotTable(props: PivotTableProps): ReactElement {
  return <Frame props={{ ...props, rollup: true }} content={Pivot} />;
}

function Pivot({ props, visual, result, title }: ContentProps<PivotTableProps>): ReactElement {
  const { id, levels = Infinity, grandTotals = true } = props;
  const { select, isSelected } = visual;
  const { total, pivotKeys } = useText();
  const labelOf = useLabelOf();
  const formatterOf = useFormatterOf();
  const clear = useClear(id, visual);
  const [sort, setSort] = useState<Order>();
  const [folds, setFolds] = useState<ReadonlyMap<string, boolean>>(new Map());
  const isExpanded = useCallback(
    ({ key, depth }: HeaderNode) => folds.get(key) ?? depth < levels,
    [folds, levels],
  );

  const words = useMemo(() => ({ labelOf, formatterOf, total }), [labelOf, formatterOf, total]);
  const trees = useMemo(() => pivotTrees(result), [result]);
  const layout = useMemo(
    () => layOut(trees, { isExpanded, grandTotals, sort }),
    [trees, isExpanded, grandTotals, sort],
  );
  const widths = useMemo(() => pivotWidths(layout, words), [layout, words]);
  useGrid(() => pivotSheet(layout, labelOf));

  const toggle = (node: HeaderNode): void =>
    setFolds(new Map(folds).set(node.key, !isExpanded(node)));
  const actions = { select, isSelected, clear, isExpanded, toggle, sort, setSort };
  const model = pivotModel(layout, widths, words, actions);
  return <Grid model={model} label={title} keys={pivotKeys} isSelectable onEscape={clear} />;
}
