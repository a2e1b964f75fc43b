import { useEffect, type RefObject } from 'react';

/** The attribute that holds the index of a mark's row. */
export const MARK_ATTRIBUTE = 'data-imkit-mark';
/** Matches the elements that have `markProps`. */
export const MARK = '[data-imkit-mark]';

/**
 * Keeps the focus among a container's marks when a chart library replaces their elements, as some
 * do on every render. It goes to the mark of the same index, or else to the first.
 */
export function useMarkFocus(ref: RefObject<HTMLElement | null>): void {
  useEffect(() => {
    const container = ref.current;
    if (!container) return;
    let focused: Element | null = null;
    const remember = ({ target }: FocusEvent): void => {
      focused = target instanceof Element ? target.closest(MARK) : null;
    };
    // Removing an element may blur it too, which is told apart once the removal is over.
    const forget = ({ target }: FocusEvent): void =>
      queueMicrotask(() => {
        if (focused === target && focused?.isConnected) focused = null;
      });
    const observer = new MutationObserver(() => {
      const { activeElement, body } = container.ownerDocument;
      if (!focused || focused.isConnected || activeElement !== body) return;
      const same = `[${MARK_ATTRIBUTE}="${focused.getAttribute(MARK_ATTRIBUTE)}"]`;
      const next =
        container.querySelector<HTMLElement>(same) ?? container.querySelector<HTMLElement>(MARK);
      next?.focus({ preventScroll: true });
    });
    observer.observe(container, { childList: true, subtree: true });
    container.addEventListener('focusin', remember);
    container.addEventListener('focusout', forget);
    return () => {
      observer.disconnect();
      container.removeEventListener('focusin', remember);
      container.removeEventListener('focusout', forget);
    };
  }, [ref]);
}
