import { useText } from '@imkit/frame';
import { useIsomorphicLayoutEffect, usePrintLayout } from '@imkit/hooks';
import { useRef, useState, type ReactElement } from 'react';
import type { GridModel } from '../cell';
import { columnBlocks } from './column-blocks';
import { hasRoom } from './has-room';
import { PrintedRow } from './printed-row';
import { PRINTED_ROW_HEIGHT } from './printed-table.css';

interface PrintedTableProps {
  readonly model: GridModel;
  /** Whether the model is one page of a longer table. */
  readonly isPartial: boolean;
}

/**
 * How the card takes room, in the order in which it is tried: a whole row of its grid and any
 * height, any height, or only what it has on screen.
 */
const FITS = ['wide', 'tall', 'cut'] as const;
/** The browser waits while the table renders, so its size is bounded. */
const MAX_CELLS = 20_000;
const MAX_COLUMNS = 200;
/** The rows that surely fit on one page. A longer table starts where it is, and runs on. */
const PAGE_ROWS = 36;
/** The width inside a card on A4 or Letter, for as long as the paper's layout is unknown. */
const PAPER_WIDTH = 660;
/** The width of a printed column as a share of that on screen, and the width at which text wraps. */
const SCALE = 0.74;
const WRAP_WIDTH = 160;

/** A grid as plain tables, which run over pages under repeated headings, or say that they are cut. */
export function PrintedTable({ model, isPartial }: PrintedTableProps): ReactElement {
  const { headerRows, rowCount, pinnedCount } = model;
  const text = useText();
  const layout = usePrintLayout();
  const ref = useRef<HTMLDivElement>(null);
  const [attempt, setAttempt] = useState(0);
  const [room, setRoom] = useState({ width: PAPER_WIDTH, height: 0 });
  const fit = FITS[attempt];

  useIsomorphicLayoutEffect(() => {
    const element = ref.current;
    const card = element?.closest('.imkit-frame');
    if (!element?.clientWidth || !card) return;
    const width = Math.min(
      element.clientWidth,
      matchMedia('print').matches ? Infinity : PAPER_WIDTH,
    );
    const height = fit === 'cut' ? element.clientHeight : 0;
    if (width !== room.width || height !== room.height) return setRoom({ width, height });
    // Widths are estimates, and a number must not run off the card.
    for (const table of element.querySelectorAll('table')) {
      table.style.zoom = '';
      if (table.offsetWidth > element.clientWidth + 1)
        table.style.zoom = String(element.clientWidth / table.offsetWidth);
    }
    if (fit !== 'cut' && !hasRoom(card)) setAttempt(attempt + 1);
  }, [layout, model, attempt, fit, room]);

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
