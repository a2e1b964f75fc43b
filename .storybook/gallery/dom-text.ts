import { isInside, outlineOf, overlaps, TOLERANCE, type Edges, type SeenText } from './outline';

/** The text nodes in an element that are meant to be seen, rather than only heard. */
export function textNodes(root: Element): Text[] {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  const nodes: Text[] = [];
  for (let node = walker.nextNode(); node instanceof Text; node = walker.nextNode()) {
    const parent = node.parentElement!;
    const isShown = parent.checkVisibility({ opacityProperty: true, visibilityProperty: true });
    if (node.data.trim() && isShown && !isOnlyHeard(parent)) nodes.push(node);
  }
  return nodes;
}

/** Whether an element is hidden from sight on purpose, but left for screen readers. */
function isOnlyHeard(element: Element | null): boolean {
  if (!element || element.matches('[data-exhibit]')) return false;
  return getComputedStyle(element).clipPath === 'inset(50%)' || isOnlyHeard(element.parentElement);
}

/** The boxes of some characters of a node: one for each line, or each run of one direction. */
export function boxesOf(node: Text, start = 0, end = node.length): DOMRect[] {
  const range = new Range();
  range.setStart(node, start);
  range.setEnd(node, end);
  return [...range.getClientRects()].filter(({ width }) => width > 0);
}

/** The lines of a text node, as far as the boxes around it, up to `root`, let them be seen. */
export function domText(node: Text, root: Element): SeenText[] {
  const element = node.parentElement!;
  // A line's box has room above and below its letters, which neighbours may share.
  const height = parseFloat(getComputedStyle(element).fontSize) * 0.8;
  // A style sheet shows this attribute in place of the text.
  const { cut } = element.dataset;
  const boxes = cut === undefined ? boxesOf(node) : [element.getBoundingClientRect()];
  const lines = boxes.flatMap(({ left, right, top, bottom }) => {
    let seen: Edges = {
      left,
      right,
      top: (top + bottom - height) / 2,
      bottom: (top + bottom + height) / 2,
    };
    let [text, isClipped] = [cut ?? node.data, false];
    for (let box = element; root.contains(box); box = box.parentElement!) {
      const { overflow, textOverflow } = getComputedStyle(box);
      if (overflow === 'visible' && box !== root) continue;
      const edges = textOverflow === 'ellipsis' ? withinPadding(box) : box.getBoundingClientRect();
      if (isInside(outlineOf(seen), edges)) continue;
      const scrolls = /auto|scroll/.test(overflow);
      if (textOverflow === 'ellipsis') text = cutText(node, edges, height);
      else if (!scrolls) isClipped = true;
      seen = intersection(seen, edges);
      const isGone = Math.min(seen.right - seen.left, seen.bottom - seen.top) <= 0;
      // A chart's note counts its items, and leaves out whole those that have no room.
      if (isGone && (scrolls || box.matches('.imkit-parts > .imkit-note'))) return [];
    }
    return { text, whole: node.data, outline: outlineOf(seen), isClipped, element };
  });
  // The browser gives a cut line twice: whole, and as far as it is shown.
  const cutLine = lines.find(({ text }) => text !== node.data);
  if (cutLine) return [cutLine];
  // So it does for a line that overflows by less than the tolerance.
  const isRepeat = (line: SeenText, i: number): boolean =>
    lines.slice(0, i).some(({ outline }) => overlaps(outline, line.outline));
  return lines.filter((line, i) => !isRepeat(line, i));
}

/** An ellipsis stands before an element's padding. */
function withinPadding(element: Element): Edges {
  const { left, top, right, bottom } = element.getBoundingClientRect();
  const { paddingLeft, paddingRight } = getComputedStyle(element);
  return {
    left: left + parseFloat(paddingLeft),
    top,
    right: right - parseFloat(paddingRight),
    bottom,
  };
}

/** The characters that are left in a box, beside an ellipsis of some width. */
function cutText(node: Text, edges: Edges, ellipsis: number): string {
  const isCutAtRight = boxesOf(node).some(({ right }) => right > edges.right + TOLERANCE);
  const [from, to] = isCutAtRight
    ? [edges.left, edges.right - ellipsis]
    : [edges.left + ellipsis, edges.right];
  const kept = [...new Intl.Segmenter().segment(node.data)].filter(({ segment, index }) =>
    boxesOf(node, index, index + segment.length).every(
      ({ left, right }) => left >= from - TOLERANCE && right <= to + TOLERANCE,
    ),
  );
  return `${kept
    .map(({ segment }) => segment)
    .join('')
    .trim()}…`;
}

function intersection(a: Edges, b: Edges): Edges {
  const [left, top] = [Math.max(a.left, b.left), Math.max(a.top, b.top)];
  const right = Math.max(left, Math.min(a.right, b.right));
  return { left, top, right, bottom: Math.max(top, Math.min(a.bottom, b.bottom)) };
}
