import { isAwakeForPrint, subscribeToPrint } from './print/print-state';

/**
 * Reports whether an element is visible, immediately and on each change. It also counts as visible
 * while it has keyboard focus or the page is printing. Returns a function that stops observing.
 */
export function observeVisibility(
  element: Element,
  onChange: (isVisible: boolean) => void,
): () => void {
  const view = element.ownerDocument.defaultView;
  if (!view?.IntersectionObserver) return () => undefined;
  // The observer's first callback comes a frame later, and the first query should not wait for it.
  let isInView = isInViewport(element, view);
  const update = (): void =>
    onChange(
      isInView || isAwakeForPrint() || element.matches(':focus-visible, :has(:focus-visible)'),
    );
  const observer = new view.IntersectionObserver((entries) => {
    isInView = entries.at(-1)!.isIntersecting;
    update();
  });
  const listen = (method: 'addEventListener' | 'removeEventListener'): void => {
    for (const type of ['focusin', 'focusout']) element[method](type, update);
  };
  const unsubscribe = subscribeToPrint(update);
  observer.observe(element);
  listen('addEventListener');
  update();
  return () => {
    unsubscribe();
    observer.disconnect();
    listen('removeEventListener');
  };
}

/** Whether an element is rendered, and intersects the viewport and every clipping ancestor. */
function isInViewport(element: Element, view: Window): boolean {
  if ('checkVisibility' in element && !element.checkVisibility()) return false;
  const own = element.getBoundingClientRect();
  const intersects = ({ left, top, right, bottom }: DOMRect): boolean =>
    own.left <= right && own.right >= left && own.top <= bottom && own.bottom >= top;
  const { body } = element.ownerDocument;
  for (let box = element.parentElement; box && box !== body; box = box.parentElement) {
    const clips = view.getComputedStyle(box).overflow !== 'visible';
    if (clips && !intersects(box.getBoundingClientRect())) return false;
  }
  return intersects(new DOMRect(0, 0, view.innerWidth, view.innerHeight));
}
