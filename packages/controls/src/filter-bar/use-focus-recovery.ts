import { useEffect, useRef, type DOMAttributes } from 'react';

/** A list, and the index of one of its items. */
type ListPosition = readonly [list: Element, index: number];

/**
 * Returns focus handlers for a root whose buttons remove their own list items. When the focused
 * item is removed, the focus moves to the item now at its index, else to the last item, else to the
 * root, instead of being lost to the body.
 */
export function useFocusRecovery(): DOMAttributes<HTMLElement> {
  const observerRef = useRef<MutationObserver>(undefined);
  useEffect(() => () => observerRef.current?.disconnect(), []);
  return {
    onFocus({ currentTarget: root, target }) {
      const positions = listPositionsOf(target, root);
      observerRef.current?.disconnect();
      observerRef.current = new MutationObserver((_, observer) => {
        const { activeElement, body } = root.ownerDocument;
        if (target.isConnected) return;
        observer.disconnect();
        if (activeElement === body)
          (nextFocusTarget(target, positions) ?? root).focus({ preventScroll: true });
      });
      observerRef.current.observe(root, { childList: true, subtree: true });
    },
    onBlur: () => observerRef.current?.disconnect(),
  };
}

/** The element's position in each list that contains it, innermost first. */
function listPositionsOf(element: Element, root: Element): ListPosition[] {
  const item = element.closest('li');
  const list = item?.parentElement;
  if (!list || !root.contains(list)) return [];
  return [[list, [...list.children].indexOf(item)], ...listPositionsOf(list, root)];
}

/**
 * The button to focus next: in the nearest remaining item, the one with the removed button's class,
 * or else the first.
 */
function nextFocusTarget(
  removed: Element,
  positions: readonly ListPosition[],
): HTMLElement | undefined {
  const [list, index = 0] = positions.find(([each]) => each.isConnected && each.firstChild) ?? [];
  const item = list?.children[index] ?? list?.lastElementChild;
  const buttons = [...(item?.querySelectorAll('button') ?? [])];
  return buttons.find(({ className }) => className === removed.className) ?? buttons[0];
}
