import { Icon, isRightToLeft } from '@imkit/frame';
import { useEffect, useState, type ReactElement, type RefObject } from 'react';
import { CELL_PADDING } from './cell';

/** The width of the fade at an edge behind which there are more columns. */
export const HINT_WIDTH = 44;

interface ScrollHintsProps {
  readonly grid: RefObject<HTMLElement | null>;
  /** The width of all the columns, and of those that are pinned. */
  readonly width: number;
  readonly pinnedWidth: number;
}

/**
 * Fades each side of a grid that has more columns, under an arrow that scrolls there. Scroll bars
 * are often invisible, and a number that is cut by the edge must not pass for a whole one.
 */
export function ScrollHints({ grid, width, pinnedWidth }: ScrollHintsProps): ReactElement {
  const [hasBefore, setHasBefore] = useState(false);
  const [hasAfter, setHasAfter] = useState(false);
  const [height, setHeight] = useState(0);
  const [scrollbarWidth, setScrollbarWidth] = useState(0);
  useEffect(() => {
    const element = grid.current;
    if (!element || typeof ResizeObserver === 'undefined') return;
    const update = (): void => {
      const { scrollLeft, clientWidth, clientHeight, offsetWidth, children } = element;
      const rowsHeight = [...children].reduce((sum, rows) => sum + rows.clientHeight, 0);
      setHasBefore(Math.abs(scrollLeft) > CELL_PADDING);
      setHasAfter(Math.abs(scrollLeft) + clientWidth < width - CELL_PADDING);
      setHeight(Math.min(clientHeight, rowsHeight));
      setScrollbarWidth(offsetWidth - clientWidth);
    };
    const observer = new ResizeObserver(update);
    for (const each of [element, ...element.children]) observer.observe(each);
    element.addEventListener('scroll', update, { passive: true });
    return () => {
      observer.disconnect();
      element.removeEventListener('scroll', update);
    };
  }, [grid, width]);

  function scroll(pages: number): void {
    const element = grid.current!;
    const page = Math.max(HINT_WIDTH, element.clientWidth - pinnedWidth - 2 * HINT_WIDTH);
    element.scrollBy({ left: pages * page * (isRightToLeft(element) ? -1 : 1) });
  }
  // Not buttons: the keyboard scrolls by moving through the cells.
  return (
    <>
      {hasBefore && (
        <div
          className="imkit-scroll-hint"
          data-side="start"
          style={{ height, insetInlineStart: pinnedWidth }}
        >
          <span onClick={() => scroll(-1)}>
            <Icon name="left" />
          </span>
        </div>
      )}
      {hasAfter && (
        <div
          className="imkit-scroll-hint"
          data-side="end"
          style={{ height, insetInlineEnd: scrollbarWidth }}
        >
          <span onClick={() => scroll(1)}>
            <Icon name="right" />
          </span>
        </div>
      )}
    </>
  );
}
