/**
 * Says at once, and on each change, whether anyone can see an element. The keyboard's focus and
 * printing count as seeing. Returns how to stop.
 */
export function watchScreen(element: Element, report: (isSeen: boolean) => void): () => void {
  const view = element.ownerDocument.defaultView;
  if (!view?.IntersectionObserver) return () => undefined;
  // The observer's first word comes a frame later, and the first query should not wait for it.
  let isInView = liesInView(element, view);
  let isPrinting = false;
  const update = (): void =>
    report(isInView || isPrinting || element.matches(':focus-visible, :has(:focus-visible)'));
  const observer = new view.IntersectionObserver((entries) => {
    isInView = entries.at(-1)!.isIntersecting;
    update();
  });
  const onPrint = ({ type }: Event): void => {
    isPrinting = type === 'beforeprint';
    update();
  };
  const listen = (method: 'addEventListener' | 'removeEventListener'): void => {
    for (const type of ['focusin', 'focusout']) element[method](type, update);
    for (const type of ['beforeprint', 'afterprint']) view[method](type, onPrint);
  };
  observer.observe(element);
  listen('addEventListener');
  update();
  return () => {
    observer.disconnect();
    listen('removeEventListener');
  };
}

/** Whether an element is laid out, and meets the window and each box that clips it. */
function liesInView(element: Element, view: Window): boolean {
  if ('checkVisibility' in element && !element.checkVisibility()) return false;
  const own = element.getBoundingClientRect();
  const meets = ({ left, top, right, bottom }: DOMRect): boolean =>
    own.left <= right && own.right >= left && own.top <= bottom && own.bottom >= top;
  const { body } = element.ownerDocument;
  for (let box = element.parentElement; box && box !== body; box = box.parentElement) {
    const clips = view.getComputedStyle(box).overflow !== 'visible';
    if (clips && !meets(box.getBoundingClientRect())) return false;
  }
  return meets(new DOMRect(0, 0, view.innerWidth, view.innerHeight));
}
