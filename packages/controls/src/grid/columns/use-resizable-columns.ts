import { useState, type DOMAttributes, type MouseEvent, type RefObject } from 'react';
import type { GridColumn } from '../cell';
import type { LayoutState } from './use-table-layout';
import { followResize, resizerOf, widthChanges } from './resize';
import { useColumnSizes, type ColumnSizes, type Widths } from './use-column-sizes';

/** The sizes of a grid's columns, and the ways to change them. */
export interface ResizableColumns {
  readonly sizes: ColumnSizes;
  /** The handlers of the element that holds the resize handles. */
  readonly handlers: Pick<DOMAttributes<HTMLElement>, 'onPointerDown' | 'onDoubleClick'>;
  /** Moves a column's far edge some pixels to the right. */
  readonly resizeBy: (column: number, distance: number) => void;
}

/** Resizes columns. A drag changes the layout once, when it ends, and a double click undoes it. */
export function useResizableColumns(
  ref: RefObject<HTMLElement | null>,
  columns: readonly GridColumn[],
  change: LayoutState['change'],
): ResizableColumns {
  const [dragged, setDragged] = useState<Widths>();
  const sizes = useColumnSizes(ref, columns, dragged);
  const endDrag = (widths: Widths | undefined): void => {
    setDragged(undefined);
    if (widths) change(widthChanges(widths));
  };
  return {
    sizes,
    resizeBy: (column, distance) =>
      endDrag(resizerOf(ref.current!, columns, sizes, column)(distance)),
    handlers: {
      onPointerDown(event) {
        const { handle, column } = handleOf(event) ?? {};
        if (!handle || column === undefined || event.button !== 0) return;
        ref.current!.focus({ preventScroll: true });
        const resizer = resizerOf(ref.current!, columns, sizes, column);
        followResize(event, handle, resizer, setDragged, endDrag);
      },
      onDoubleClick(event) {
        const pressed = handleOf(event);
        if (pressed) change({ [columns[pressed.column]!.key]: { width: undefined } });
      },
    },
  };
}

function handleOf({ target }: MouseEvent): { handle: HTMLElement; column: number } | undefined {
  if (!(target instanceof HTMLElement) || !target.matches('.imkit-resize')) return undefined;
  return {
    handle: target,
    column: Number(target.parentElement?.getAttribute('aria-colindex')) - 1,
  };
}
