import { isNumeric, queryKey, type Order, type ResultColumn, type Row } from '@imkit/engine';
import {
  gridOf,
  useClearSelection,
  useFormatterOf,
  useGrid,
  useLabelOf,
  useText,
} from '@imkit/frame';
import type { ContentProps, MarkProps } from '@imkit/frame';
import { useInteractionManager, useIsomorphicLayoutEffect } from '@imkit/hooks';
import { useMemo, type ReactElement } from 'react';
import { useWithLatestFields } from '../control/use-latest-parts';
import type { Cell, Position } from '../grid/cell';
import { ColumnMenu } from '../grid/columns/column-menu';
import type { TableColumnProps } from '../grid/columns/column-options';
import { mustBeWhole } from '../grid/columns/estimate-column';
import type { LayoutState } from '../grid/columns/use-table-layout';
import { useCellFormat } from '../grid/format/use-cell-format';
import { Grid } from '../grid/grid';
import { sortableHeader } from '../grid/sort';
import { checkRowFields, pageColumns } from './page-columns';
import { Pager, type Paging } from './pager';
import { useExtremes } from './use-extremes';
import type { RowExport } from './use-row-export';

/** What a table keeps while its content is unmounted. */
export interface TableState {
  readonly rowExport: RowExport;
  readonly tableLayout: LayoutState;
}

interface PageProps extends Paging, MarkProps, TableColumnProps, TableState {
  readonly id: string;
  /** The fields that a click on a row filters by. */
  readonly rowFields: readonly string[] | undefined;
  /** How many of the last columns were fetched only to filter by. */
  readonly unlistedCount: number;
  /** The `orderBy` prop, which applies until the user sorts by a column. */
  readonly defaultOrder: readonly Order[] | undefined;
  readonly setSort: (order: Order | undefined) => void;
}

/** One page of rows, with sortable column headers. */
export function Page(content: ContentProps<PageProps>): ReactElement {
  const { props, visual, result, title, events } = content;
  const { id, offset, setOffset, defaultOrder: orderBy, setSort, tableLayout } = props;
  const { unlistedCount, columnMenu = true } = props;
  const { layoutOf } = tableLayout;
  const { rows, columns, truncated } = result;
  const text = useText();
  const labelOf = useLabelOf();
  const formatterOf = useFormatterOf();
  const clear = useClearSelection(id, visual);
  checkRowFields(props.rowFields ?? [], result);
  const isSelectable = props.rowFields && true;
  const isPaged = truncated || offset > 0;
  const isWaiting = useInteractionManager().isDragging() && visual.status === 'loading';
  const keyWithoutOffset = queryKey({ ...visual.query, offset: undefined });
  // Returns to the first page when the filters or the order change, since the current page may no
  // longer exist.
  useIsomorphicLayoutEffect(() => setOffset(0), [keyWithoutOffset, setOffset]);

  const { shown, sizing, menu } = useMemo(
    () =>
      pageColumns(columns.slice(0, columns.length - unlistedCount), rows, formatterOf, layoutOf),
    [columns, unlistedCount, rows, formatterOf, layoutOf],
  );
  const extremes = useExtremes(props, shown, isPaged && !isWaiting ? visual.query : undefined);
  const format = useCellFormat(props.columns, result, { extremes });
  const latestQuery = useWithLatestFields(id, visual.query)!;
  useGrid(() => {
    const isWhole = visual.status === 'ready' && !isPaged;
    const grid = gridOf({ rows: isWhole ? rows : [], columns: shown, truncated: false }, labelOf);
    return isWhole ? grid : { ...grid, batches: props.rowExport.read(latestQuery, shown) };
  });

  function bodyCell(row: Row, column: ResultColumn): Cell {
    const label = labelOf(row, column);
    const isBlank = row[column.name] === null || row[column.name] === '';
    const click = isSelectable ? events.click : props.onMarkClick && events.announce;
    const cell: Cell = {
      content: label,
      title: label,
      isNumber: isNumeric(column.type),
      isWhole: mustBeWhole(column) && !isBlank,
      tone: isBlank ? 'muted' : undefined,
      selected: isSelectable && visual.isSelected(row),
      activate: click && ((input) => void click(row, input, column)),
      target: () => ({ row, column }),
    };
    return format(cell, column, () => row);
  }

  function cellAt(position: Position): Cell {
    const column = shown[position.column];
    if (!column) return { content: null };
    const row = rows[position.row - 1];
    if (row) return bodyCell(row, column);
    const { name, label, type } = column;
    const isNumber = isNumeric(type);
    // Clearing the sort restores `orderBy`, so that column's header only toggles between two
    // directions.
    const descFirst = orderBy?.[0]?.field === name ? orderBy[0].desc === true : isNumber;
    const sortProps = sortableHeader(name, visual.query.orderBy?.[0], descFirst, setSort);
    return { role: 'columnheader', content: label, title: label, isNumber, ...sortProps };
  }

  return (
    <Grid
      model={{
        headerRows: 1,
        rowCount: rows.length + 1,
        ...sizing,
        renderTooltip: events.tooltip,
        cellAt,
      }}
      label={title}
      isPartial={isPaged}
      keyboardHelp={isSelectable ? `${text.tableKeys} ${text.rowKeys}` : text.tableKeys}
      isSelectable={isSelectable}
      onEscape={clear}
      onResize={tableLayout.change}
      scrollResetKey={`${offset} ${keyWithoutOffset}`}
      footer={
        <div className="imkit-table-foot">
          {columnMenu && menu.length > 1 && <ColumnMenu columns={menu} layout={tableLayout} />}
          <Pager id={id} paging={props} query={visual.query} {...{ result, isWaiting }} />
        </div>
      }
    />
  );
}
