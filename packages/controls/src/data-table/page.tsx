import { isNumeric, queryKey, type Order } from '@imkit/engine';
import {
  gridOf,
  useGrid,
  useLabelOf,
  useText,
  type ContentProps,
  type MarkProps,
} from '@imkit/frame';
import { useInteractionManager, useIsomorphicLayoutEffect } from '@imkit/hooks';
import { useMemo, type ReactElement } from 'react';
import { estimateWidth, type Cell, type Position } from '../grid/cell';
import { Grid } from '../grid/grid';
import { sortableHeader } from '../grid/sort';
import { Pager, type Paging } from './pager';
import type { RowExport } from './use-row-export';

interface PageProps extends Paging, MarkProps {
  readonly id: string;
  /** The `orderBy` prop, which applies until the user sorts by a column. */
  readonly defaultOrder: readonly Order[] | undefined;
  readonly setSort: (order: Order | undefined) => void;
  readonly rowExport: RowExport;
}

/** The number of rows sampled to estimate column widths. */
const SAMPLE_ROWS = 50;
const SORT_ICON_WIDTH = 14;

/** One page of rows, with sortable column headers. */
export function Page({
  props,
  visual,
  result,
  title,
  events,
}: ContentProps<PageProps>): ReactElement {
  const { offset, setOffset, defaultOrder: orderBy, setSort } = props;
  const { rows, columns, truncated } = result;
  const text = useText();
  const labelOf = useLabelOf();
  const isWaiting = useInteractionManager().isDragging() && visual.status === 'loading';
  const keyWithoutOffset = queryKey({ ...visual.query, offset: undefined });
  // Returns to the first page when the filters or the order change, since the current page may no
  // longer exist.
  useIsomorphicLayoutEffect(() => setOffset(0), [keyWithoutOffset, setOffset]);
  useGrid(() => {
    const isWhole = visual.status === 'ready' && !truncated && offset === 0;
    const grid = gridOf({ rows: isWhole ? rows : [], columns, truncated: false }, labelOf);
    return isWhole ? grid : { ...grid, batches: props.rowExport.read(visual.query, columns) };
  });

  const widths = useMemo(
    () =>
      columns.map((column) => {
        const texts = rows.slice(0, SAMPLE_ROWS).map((row) => labelOf(row, column));
        return Math.max(estimateWidth(texts), estimateWidth([column.label], SORT_ICON_WIDTH));
      }),
    [rows, columns, labelOf],
  );

  function cellAt(position: Position): Cell {
    const column = columns[position.column];
    if (!column) return { content: null };
    const { name, label, type } = column;
    const isNumber = isNumeric(type);
    const row = rows[position.row - 1];
    if (row) {
      const content = labelOf(row, column);
      const isBlank = row[name] === null || row[name] === '';
      return {
        content,
        title: content,
        isNumber,
        tone: isBlank ? 'muted' : undefined,
        // A source row has no groups to filter by, so a click selects nothing.
        activate: props.onMarkClick && ((input) => void events.announce(row, input, column)),
        target: () => ({ row, column }),
      };
    }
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
        widths,
        isFrozen: false,
        renderTooltip: events.tooltip,
        cellAt,
      }}
      label={title}
      keyboardHelp={text.tableKeys}
      scrollResetKey={`${offset} ${keyWithoutOffset}`}
      footer={
        <Pager
          id={props.id}
          paging={props}
          query={visual.query}
          result={result}
          isWaiting={isWaiting}
        />
      }
    />
  );
}
