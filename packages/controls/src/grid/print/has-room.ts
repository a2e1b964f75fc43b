/** Whether a card holds its content, covers no neighbour, and is not cut off by a box around it. */
export function hasRoom(card: Element): boolean {
  // A grid with rows of a fixed height keeps the card from growing at all.
  if (card.scrollHeight > card.clientHeight + 1) return false;
  const own = card.getBoundingClientRect();
  const isCovered = (other: Element): boolean => {
    const { left, right, top, bottom } = other.getBoundingClientRect();
    const across = Math.min(right, own.right) - Math.max(left, own.left);
    const down = Math.min(bottom, own.bottom) - Math.max(top, own.top);
    return across > 1 && down > 1 && !/fixed|sticky/.test(getComputedStyle(other).position);
  };
  for (let inner = card; inner.parentElement; inner = inner.parentElement) {
    const box = inner.parentElement;
    if ([...box.children].some((other) => other !== inner && isCovered(other))) return false;
    if (box === card.ownerDocument.body) break;
    const clips = getComputedStyle(box).overflowY !== 'visible';
    if (clips && own.bottom > box.getBoundingClientRect().bottom + 1) return false;
  }
  return true;
}
