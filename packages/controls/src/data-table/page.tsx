import { isNumeric, queryKey, type Order } from '@imkit/engine';
import { useGrid, useLabelOf, useText, type ContentProps } from '@imkit/frame';
import { useCommitEffect } from '@imkit/hooks';
import { useMemo, type ReactElement } from 'react';
import { widthFor, type Cell, type Position } from '../grid/cell';
import { Grid } from '../grid/grid';
import { sorting } from '../grid/sort';
import { Pager, type Paging } from './pager';

interface PageProps extends Paging {
  /** The order until the viewer chooses one. */
  readonly firstOrder: readonly Order[] | undefined;
  readonly setSort: (order: Order | undefined) => void;
}

/** Widths go by this many rows. */
const SAMPLE = 50;
const ARROW = 14;

/** One page of rows, with headings that sort. */
export function Page({ props, visual, result, title }: ContentProps<PageProps>): ReactElement {
  const { offset, setOffset, firstOrder: orderBy, setSort } = props;
  const { rows, columns, truncated } = result;
  const text = useText();
  const labelOf = useLabelOf();
  const listed = queryKey({ ...visual.query, offset: undefined });
  // Under other filters or in another order, a later page means nothing and may not exist.
  useCommitEffect(() => setOffset(0), [listed, setOffset]);
  useGrid(() => ({
    rows: [
      columns.map(({ label }) => label),
      ...rows.map((row) => columns.map(({ name }) => row[name] ?? null)),
    ],
    truncated: truncated || offset > 0,
  }));

  const widths = useMemo(
    () =>
      columns.map((column) => {
        const texts = rows.slice(0, SAMPLE).map((row) => labelOf(row, column));
        return Math.max(widthFor(texts), widthFor([column.label], ARROW));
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
      return { content, title: content, isNumber, tone: isBlank ? 'muted' : undefined };
    }
    // The order of the props stands in for "none", so its heading has only two states.
    const descFirst = orderBy?.[0]?.field === name ? orderBy[0].desc === true : isNumber;
    const sorts = sorting(name, visual.query.orderBy?.[0], descFirst, setSort);
    return { role: 'columnheader', content: label, title: label, isNumber, ...sorts };
  }

  return (
    <Grid
      model={{ headerRows: 1, rowCount: rows.length + 1, widths, isFrozen: false, cellAt }}
      label={title}
      keys={text.tableKeys}
      startsOver={`${offset} ${listed}`}
      footer={<Pager paging={props} query={visual.query} result={result} />}
    />
  );
}
