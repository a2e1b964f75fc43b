import { useStyles } from '@imkit/frame';
import { useIsomorphicLayoutEffect, usePrintLayout } from '@imkit/hooks';
import { useState, type RefObject } from 'react';
import { hasRoom } from './has-room';
import { printedTableCss } from './printed-table.css';

/** The room that a printed table has, in pixels. It has a height only if its card cannot grow. */
interface Room {
  /** A whole row of the card's grid and any height, any height, or only what it has on screen. */
  readonly fit: 'wide' | 'tall' | 'cut';
  readonly width: number;
  readonly height: number;
}

/** The width inside a card that spans A4 or Letter, and inside one of two side by side. */
const PAPER_WIDTH = 660;
const HALF_WIDTH = 310;

/**
 * Finds the most room that a table's card can take. Chromium counts the pages before it tells of the
 * paper's layout, and drops any further ones, so from then on the table may only get shorter.
 */
export function usePrintedRoom(ref: RefObject<HTMLElement | null>): Room {
  const styles = useStyles(printedTableCss);
  const [screenWidth] = useState(() => document.documentElement.clientWidth);
  const [room, setRoom] = useState<Room>({ fit: 'wide', width: PAPER_WIDTH, height: 0 });
  usePrintLayout();

  useIsomorphicLayoutEffect(() => {
    const element = ref.current;
    styles(element);
    const card = element?.closest('.imkit-frame');
    if (!element?.clientWidth || !card) return;
    shrinkToFit(element);
    const next = measure(element, card, room, screenWidth);
    if (next.fit !== room.fit || next.width !== room.width || next.height !== room.height)
      setRoom(next);
  });
  return room;
}

function measure(element: HTMLElement, card: Element, room: Room, screenWidth: number): Room {
  const { clientWidth: width, clientHeight: height } = element;
  const isOnPaper = document.documentElement.clientWidth !== screenWidth;
  const estimate = width > screenWidth / 2 ? PAPER_WIDTH : HALF_WIDTH;
  if (room.fit === 'cut') return { fit: 'cut', width: isOnPaper ? width : estimate, height };
  if (!hasRoom(card)) return { ...room, fit: room.fit === 'wide' && !isOnPaper ? 'tall' : 'cut' };
  return { ...room, width: isOnPaper ? Math.max(width, room.width) : estimate };
}

/** The widths of columns are estimates, and a number must not run off the card. */
function shrinkToFit(element: HTMLElement): void {
  for (const table of element.querySelectorAll('table')) {
    table.style.zoom = '';
    if (table.offsetWidth > element.clientWidth + 1)
      table.style.zoom = String(element.clientWidth / table.offsetWidth);
  }
}
