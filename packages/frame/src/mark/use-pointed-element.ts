import { useEffect, useState } from 'react';
import type { TooltipPlace } from './tooltip-box';

/** The element that the pointer or the keyboard is on. */
export interface PointedElement extends TooltipPlace {
  readonly element: Element;
  /** How far across the element the point is, from 0 at its left to 1 at its right. */
  readonly fraction: number;
}

/** Tracks which of a container's elements that match a selector is hovered, or has the keyboard. */
export function usePointedElement(
  container: HTMLElement | null | undefined,
  selector: string,
): PointedElement | undefined {
  const [pointed, setPointed] = useState<PointedElement>();
  useEffect(() => {
    if (!container) return;
    const hide = (): void => setPointed(undefined);
    const show = (target: EventTarget | null | undefined, pointer?: PointerEvent): void => {
      const element = target instanceof Element ? target.closest(selector) : null;
      setPointed(element ? locate(element, container, pointer) : undefined);
    };
    const followPointer = (event: PointerEvent): void => show(event.target, event);
    const followKeyboard = ({ key, target }: KeyboardEvent): void => {
      if (key === 'Escape' || !(target instanceof Element)) return hide();
      const id = target.getAttribute('aria-activedescendant');
      show(id ? [...target.querySelectorAll('[id]')].find((each) => each.id === id) : target);
    };
    const listeners = [
      listen(container, 'pointermove', followPointer),
      listen(container, 'pointerdown', followPointer),
      // By then the key has moved the cursor, or the focus.
      listen(container, 'keyup', followKeyboard),
      listen(container, 'pointerleave', hide),
      listen(container, 'focusout', hide),
      listen(container, 'wheel', hide),
    ];
    return () => listeners.forEach((remove) => remove());
  }, [container, selector]);
  return pointed?.element.isConnected ? pointed : undefined;
}

function listen<Type extends keyof HTMLElementEventMap>(
  element: HTMLElement,
  type: Type,
  listener: (event: HTMLElementEventMap[Type]) => void,
): () => void {
  element.addEventListener(type, listener, { passive: true });
  return () => element.removeEventListener(type, listener);
}

/** Places the pointer, or else the element's centre, in the container's own pixels. */
function locate(element: Element, container: HTMLElement, pointer?: PointerEvent): PointedElement {
  const box = element.getBoundingClientRect();
  const { clientX = box.x + box.width / 2, clientY = box.y + box.height / 2 } = pointer ?? {};
  const { x, y, width } = container.getBoundingClientRect();
  const within = { width: container.offsetWidth, height: container.offsetHeight };
  const zoom = width / within.width || 1;
  const at = { x: (clientX - x) / zoom, y: (clientY - y) / zoom };
  return { element, at, within, fraction: (clientX - box.x) / box.width || 0 };
}
