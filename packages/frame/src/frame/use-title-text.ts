import { useCallback, useRef, useState, type ReactNode, type RefCallback } from 'react';

/** Icons and hidden parts, which do not belong in a name. */
const UNNAMED_SELECTOR = '[aria-hidden=true], [hidden], svg, style, option:not(:checked)';

/** Whether a node is plain text. */
export function isText(node: ReactNode): node is string | number {
  return typeof node === 'string' || typeof node === 'number';
}

/**
 * Returns a title as plain text, for accessible names and file names, and a ref for the element
 * that shows it. Only rendering tells what a component says, so its text is read from the page.
 * `fallback` stands in for a title that has no text.
 */
export function useTitleText(
  title: ReactNode,
  fallback: string,
): [text: string, ref: RefCallback<Element> | undefined] {
  const [rendered, setRendered] = useState('');
  const stop = useRef<() => void>(undefined);
  const ref = useCallback((element: Element | null) => {
    stop.current?.();
    if (!element) return;
    const read = (): void => setRendered(textOf(element).replace(/\s+/g, ' ').trim());
    const observer = new MutationObserver(read);
    observer.observe(element, { subtree: true, childList: true, characterData: true });
    // Choosing an option of a `select` mutates nothing. React must see the event before this
    // renders, or it would restore a controlled value.
    const readLater = (): void => void setTimeout(read);
    element.addEventListener('change', readLater);
    stop.current = () => {
      observer.disconnect();
      element.removeEventListener('change', readLater);
    };
    read();
  }, []);
  return isText(title) ? [String(title), undefined] : [rendered || fallback, ref];
}

function textOf(node: Node): string {
  if (node.nodeType === Node.TEXT_NODE) return node.nodeValue ?? '';
  if (node instanceof Element && node.matches(UNNAMED_SELECTOR)) return '';
  return [...node.childNodes].map(textOf).join('');
}
