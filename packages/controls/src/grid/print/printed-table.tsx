import { useText } from '@imkit/frame';
import { useRef, type ReactElement } from 'react';
import type { GridModel } from '../cell';
import { columnBlocks } from './column-blocks';
import { PrintedRow } from './printed-row';
import { PRINTED_ROW_HEIGHT } from './printed-table.css';
import { usePrintedRoom } from './use-printed-room';

interface PrintedTableProps {
  readonly model: GridModel;
  /** Whether the model is one page of a longer table. */
  readonly isPartial: boolean;
}

/** The browser waits while the table renders, so its size is bounded. */
const MAX_CELLS = 20_000;
const MAX_COLUMNS = 200;
/** The rows that surely fit on one page. A longer table starts where it is, and runs on. */
const PAGE_ROWS = 36;
/** The width of a printed column as a share of that on screen, and the width at which text wraps. */
const SCALE = 0.74;
const WRAP_WIDTH = 160;

/** A grid as plain tables, which run over pages under repeated headings, or say that they are cut. */
export function PrintedTable({ model, isPartial }: PrintedTableProps): ReactElement {
  const { headerRows, rowCount, pinnedCount } = model;
  const text = useText();
  const ref = useRef<HTMLDivElement>(null);
  const { fit, ...room } = usePrintedRoom(ref);

  const widths = model.columns
    .slice(0, MAX_COLUMNS)
    .map(({ width, minWidth }) => Math.max(minWidth * SCALE, Math.min(width * SCALE, WRAP_WIDTH)));
  const allBlocks = columnBlocks(widths, Math.max(1, pinnedCount), room.width);
  const blocks = fit === 'cut' ? allBlocks.slice(0, 1) : allBlocks;
  const lacksColumns = blocks.length < allBlocks.length || widths.length < model.columns.length;
  // In a card of fixed height, each of the two notes may take two lines.
  const lines = Math.floor(room.height / PRINTED_ROW_HEIGHT) - (lacksColumns ? 4 : 2);
  const maxRows = fit === 'cut' ? lines : Math.floor(MAX_CELLS / widths.length);
  const rows = [...Array(Math.min(rowCount, Math.max(headerRows, maxRows))).keys()];
  const renderRows = (some: number[], columns: number[]): ReactElement[] =>
    some.map((row) => <PrintedRow key={row} {...{ model, row, columns }} />);

  return (
    <div
      ref={ref}
      className="imkit-printed"
      data-fit={fit}
      data-long={rows.length * blocks.length > PAGE_ROWS || undefined}
    >
      {(isPartial || rows.length < rowCount) && <p>{text.rowsCut}</p>}
      {lacksColumns && <p>{text.columnsCut}</p>}
      {blocks.map((columns, block) => (
        <table key={block}>
          <thead>{renderRows(rows.slice(0, headerRows), columns)}</thead>
          <tbody>{renderRows(rows.slice(headerRows), columns)}</tbody>
        </table>
      ))}
    </div>
  );
}
