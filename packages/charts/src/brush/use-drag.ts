import { useRef, type DOMAttributes, type PointerEvent } from 'react';
import { pointIn, type Point } from '../mark/mark';
import type { DragTarget } from './snap';
import { isSidewaysSwipe } from './swipe';

interface Press {
  readonly start: Point;
  readonly pointerId: number;
  readonly onMove: (point: Point) => void;
}

/** A press that moves less than this many pixels is a click. */
const DRAG_THRESHOLD = 4;

/**
 * Returns the event handlers for dragging in an element with a mouse or a finger. `onStart` is
 * called on each press, and returns the function to call on each move. Points are relative to the
 * element's top left corner. Only movement along `axes` turns a press into a drag, and a finger
 * must set off sideways, since a vertical swipe scrolls the page.
 */
export function useDrag(
  onStart: (start: Point, grip: DragTarget) => Press['onMove'],
  release: () => void,
  axes: readonly (keyof Point)[],
): DOMAttributes<HTMLElement> {
  const press = useRef<Press>(undefined);
  const dragged = useRef(false);
  const end = (event: PointerEvent): void => {
    if (press.current?.pointerId !== event.pointerId) return;
    press.current = undefined;
    if (dragged.current) release();
  };
  return {
    onPointerDown(event) {
      if (event.button !== 0 || press.current) return;
      const attribute = event.target instanceof HTMLElement ? event.target.dataset.grip : undefined;
      const grip =
        attribute === 'brush' || attribute === 'from' || attribute === 'to' ? attribute : 'track';
      const { currentTarget, pointerId } = event;
      const start = pointIn(currentTarget, event);
      press.current = { start, pointerId, onMove: onStart(start, grip) };
      dragged.current = false;
      // A scripted event has no real pointer to capture.
      if (event.isTrusted) currentTarget.setPointerCapture(pointerId);
    },
    onPointerMove(event) {
      if (press.current?.pointerId !== event.pointerId) return;
      const { start, onMove } = press.current;
      const point = pointIn(event.currentTarget, event);
      dragged.current ||=
        event.pointerType === 'touch'
          ? isSidewaysSwipe(start, point)
          : axes.some((axis) => Math.abs(point[axis] - start[axis]) >= DRAG_THRESHOLD);
      if (dragged.current) onMove(point);
    },
    onPointerUp: end,
    onPointerCancel: end,
    onClick(event) {
      // The click that ends a drag must not select the mark under it.
      if (dragged.current) event.stopPropagation();
    },
  };
}
