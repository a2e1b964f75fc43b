import { isRightToLeft } from '@imkit/frame';
import type { PointerEvent } from 'react';
import type { GridColumn } from '../cell';
import type { TableLayout } from './column-options';
import { sumOf, type ColumnSizes, type Widths } from './use-column-sizes';

const MAX_COLUMN_WIDTH = 2000;

/** Returns the widths after a column's far edge has moved some pixels to the right. */
export type Resizer = (distance: number) => Widths;

/**
 * Starts to resize a column from its width on screen. If the columns are stretched to fill the card,
 * those before it keep their widths too, or its edge would not follow the pointer.
 */
export function resizerOf(
  grid: HTMLElement,
  columns: readonly GridColumn[],
  { widths, minWidths, shares }: ColumnSizes,
  column: number,
): Resizer {
  const stretch = Math.max(0, grid.clientWidth - sumOf(widths)) / (sumOf(shares) || 1);
  const shown = widths.map((width, i) => Math.floor(width + shares[i]! * stretch));
  const before = columns
    .slice(0, stretch > 0 ? column : 0)
    .map(({ key }, i) => [key, shown[i]!] as const);
  const direction = isRightToLeft(grid) ? -1 : 1;
  return (distance) => {
    const width = Math.min(Math.round(shown[column]! + distance * direction), MAX_COLUMN_WIDTH);
    return new Map(before).set(columns[column]!.key, Math.max(width, minWidths[column]!));
  };
}

/** Follows the pointer that pressed a handle. `onEnd` gets no widths if nothing is to change. */
export function followResize(
  press: PointerEvent,
  handle: HTMLElement,
  resize: Resizer,
  onMove: (widths: Widths) => void,
  onEnd: (widths: Widths | undefined) => void,
): void {
  const controller = new AbortController();
  const { signal } = controller;
  const { pointerId, clientX: startX } = press;
  let widths: Widths | undefined;
  const move = (event: globalThis.PointerEvent): void => {
    if (event.pointerId !== pointerId || (!widths && event.clientX === startX)) return;
    widths = resize((event.clientX - startX) / (handle.currentCSSZoom ?? 1));
    onMove(widths);
  };
  const end = (event: globalThis.PointerEvent): void => {
    if (event.pointerId !== pointerId) return;
    controller.abort();
    onEnd(event.type === 'pointerup' ? widths : undefined);
  };
  // The document still hears the release if new data has replaced the handle.
  const { ownerDocument } = handle;
  ownerDocument.addEventListener('pointermove', move, { signal });
  ownerDocument.addEventListener('pointerup', end, { signal });
  ownerDocument.addEventListener('pointercancel', end, { signal });
  if (press.isTrusted) handle.setPointerCapture(pointerId);
}

/** Widths as changes to a table's layout. */
export function widthChanges(widths: Widths): TableLayout {
  return Object.fromEntries([...widths].map(([key, width]) => [key, { width }]));
}
