import { useRef, type DOMAttributes, type PointerEvent } from 'react';
import { pointIn, type Point } from '../mark/mark';
import type { Grip } from './snap';

interface Press {
  readonly start: Point;
  readonly pointerId: number;
  readonly follow: (point: Point) => void;
}

/** A press that travels less than this many pixels is a click. */
const SLACK = 4;

/**
 * The handlers of an element in which a mouse or a finger drags. At each press, `grab` gives the
 * function that follows the pointer. Points are from the element's top left corner, and only
 * travel along `axes` makes a press a drag.
 */
export function useDrag(
  grab: (start: Point, grip: Grip) => Press['follow'],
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
      const held = event.target instanceof HTMLElement ? event.target.dataset.grip : undefined;
      const grip = held === 'brush' || held === 'from' || held === 'to' ? held : 'track';
      const { currentTarget, pointerId } = event;
      const start = pointIn(currentTarget, event);
      press.current = { start, pointerId, follow: grab(start, grip) };
      dragged.current = false;
      // A scripted event has no real pointer to capture.
      if (event.isTrusted) currentTarget.setPointerCapture(pointerId);
    },
    onPointerMove(event) {
      if (press.current?.pointerId !== event.pointerId) return;
      const { start, follow } = press.current;
      const point = pointIn(event.currentTarget, event);
      dragged.current ||= axes.some((axis) => Math.abs(point[axis] - start[axis]) >= SLACK);
      if (dragged.current) follow(point);
    },
    onPointerUp: end,
    onPointerCancel: end,
    onClick(event) {
      // The click that ends a drag must not select the mark under it.
      if (dragged.current) event.stopPropagation();
    },
  };
}
