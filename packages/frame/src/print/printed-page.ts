const UNCLIPPED = 'data-imkit-unclipped';

/**
 * Readies the page around a dashboard's cards for paper: states its filters above them, and opens up
 * the boxes that they scroll in. Returns a function that undoes it.
 */
export function preparePage(cards: readonly Element[], statement: string): () => void {
  const shown = cards.filter((card) => card.getClientRects().length > 0);
  const opened = [...new Set(shown.flatMap(scrollingAncestors))];
  for (const box of opened) box.setAttribute(UNCLIPPED, '');
  const note = Object.assign(document.createElement('p'), {
    className: 'imkit imkit-statement',
    textContent: statement,
  });
  if (statement && shown[0]) placeAbove(shown, note);
  return () => {
    note.remove();
    for (const box of opened) box.removeAttribute(UNCLIPPED);
  };
}

/** The nearest box that a card scrolls in, and all around it. Each would print one screenful. */
function scrollingAncestors(card: Element): Element[] {
  const boxes: Element[] = [];
  for (let box = card.parentElement; box; box = box.parentElement)
    if (boxes[0] || /auto|scroll/.test(getComputedStyle(box).overflowY)) boxes.push(box);
  return boxes;
}

/** Inserts a note before the cards, but never into a grid or a row, whose layout it would upset. */
function placeAbove(cards: readonly Element[], note: Element): void {
  const holdsCard = (element: Element): boolean => cards.some((card) => element.contains(card));
  const suits = (box: Element): boolean => {
    const { display, flexDirection } = getComputedStyle(box);
    const isStack = display === 'flex' ? flexDirection === 'column' : display === 'block';
    return box === document.body || (isStack && cards.every((card) => box.contains(card)));
  };
  let anchor = cards[0]!;
  while (anchor.parentElement && !suits(anchor.parentElement)) anchor = anchor.parentElement;
  [...anchor.parentNode!.children].find(holdsCard)?.before(note);
}
