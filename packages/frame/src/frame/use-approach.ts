import { useInteractionManager } from '@imkit/hooks';
import { useEffect, useRef, type DOMAttributes, type PointerEvent } from 'react';

/** The pointer has slowed down when it stays within `DWELL_PIXELS` for `DWELL_MS`. */
const DWELL_MS = 60;
const DWELL_PIXELS = 16;

interface Hover {
  /** Where the running dwell began. */
  dwell?: { id: string; x: number; y: number; timer: ReturnType<typeof setTimeout> } | undefined;
  /** The visual that was prepared, and its query then. A drill changes it, and needs other tiles. */
  prepared?: { id: string; query: object | undefined } | undefined;
}

/** The event handlers of `useApproach`. */
export type ApproachHandlers = Pick<
  DOMAttributes<HTMLElement>,
  'onPointerEnter' | 'onPointerMoveCapture' | 'onPointerDownCapture' | 'onPointerLeave' | 'onFocus'
>;

/**
 * Returns handlers that prefetch a visual's tiles when the pointer slows down over an element or
 * presses it, or the focus enters it. A pointer that crosses it costs nothing, and one that leaves
 * aborts unused tiles. `target` is the visual's id, or finds that of the visual under the pointer.
 */
export function useApproach(
  target: string | ((event: PointerEvent<HTMLElement>) => string | undefined),
): ApproachHandlers {
  const manager = useInteractionManager();
  const hover = useRef<Hover>({});
  useEffect(() => () => clearTimeout(hover.current.dwell?.timer), []);

  const idAt = typeof target === 'string' ? () => target : target;
  const queryOf = (id: string): object | undefined => manager.getVisual(id)?.getState().query;
  const isPrepared = (id: string): boolean => {
    const { prepared } = hover.current;
    return prepared?.id === id && prepared.query === queryOf(id);
  };
  const endDwell = (): void => {
    clearTimeout(hover.current.dwell?.timer);
    hover.current.dwell = undefined;
  };
  const prepare = (id: string | undefined): void => {
    endDwell();
    if (id === undefined || isPrepared(id)) return;
    hover.current.prepared = { id, query: queryOf(id) };
    void manager.getVisual(id)?.prepare();
  };
  const move = (event: PointerEvent<HTMLElement>): void => {
    const { buttons, clientX: x, clientY: y } = event;
    const { dwell } = hover.current;
    const id = buttons ? undefined : idAt(event);
    if (dwell && dwell.id === id && Math.hypot(x - dwell.x, y - dwell.y) <= DWELL_PIXELS) return;
    endDwell();
    if (id !== undefined && !isPrepared(id))
      hover.current.dwell = { id, x, y, timer: setTimeout(() => prepare(id), DWELL_MS) };
  };

  return {
    onPointerEnter: move,
    onPointerMoveCapture: move,
    onPointerDownCapture: (event) => prepare(idAt(event)),
    onPointerLeave({ pointerType }) {
      const { prepared } = hover.current;
      endDwell();
      hover.current.prepared = undefined;
      // A finger leaves as it lifts, before its click.
      if (prepared && pointerType !== 'touch') manager.abandonTiles(prepared.id);
    },
    onFocus() {
      if (typeof target === 'string' && !isPrepared(target))
        void manager.getVisual(target)?.prepare();
    },
  };
}
