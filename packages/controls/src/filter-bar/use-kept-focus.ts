import { useEffect, useRef, type DOMAttributes } from 'react';

/** A list, and the index of one of its items. */
type Place = readonly [list: Element, index: number];

/**
 * Handlers for a root whose buttons remove their own list items. The focus then moves to the item
 * that took the place, else to the last one, else to the root, and never falls off the page.
 */
export function useKeptFocus(): DOMAttributes<HTMLElement> {
  const watcher = useRef<MutationObserver>(undefined);
  useEffect(() => () => watcher.current?.disconnect(), []);
  return {
    onFocus({ currentTarget: root, target }) {
      const places = placesOf(target, root);
      watcher.current?.disconnect();
      watcher.current = new MutationObserver((_, observer) => {
        const { activeElement, body } = root.ownerDocument;
        if (target.isConnected) return;
        observer.disconnect();
        if (activeElement === body) (heirOf(target, places) ?? root).focus({ preventScroll: true });
      });
      watcher.current.observe(root, { childList: true, subtree: true });
    },
    onBlur: () => watcher.current?.disconnect(),
  };
}

/** The lists around an element, innermost first. */
function placesOf(element: Element, root: Element): Place[] {
  const item = element.closest('li');
  const list = item?.parentElement;
  if (!list || !root.contains(list)) return [];
  return [[list, [...list.children].indexOf(item)], ...placesOf(list, root)];
}

/** The button like the one that went, in the nearest item that is left. */
function heirOf(gone: Element, places: readonly Place[]): HTMLElement | undefined {
  const [list, index = 0] = places.find(([each]) => each.isConnected && each.firstChild) ?? [];
  const item = list?.children[index] ?? list?.lastElementChild;
  const buttons = [...(item?.querySelectorAll('button') ?? [])];
  return buttons.find(({ className }) => className === gone.className) ?? buttons[0];
}
