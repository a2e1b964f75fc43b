import { shortenAll } from '@imkit/frame';
import { useIsomorphicLayoutEffect } from '@imkit/hooks';
import type { RefObject } from 'react';

/** Shows `data-cut` in place of a label. The whole text stays, out of sight, for screen readers. */
export const distinctLabelsCss = `
.imkit .imkit-clip[data-cut] { height: 1lh; }
.imkit [data-cut]::before { content: attr(data-cut); content: attr(data-cut) / ''; display: block; }
`;

/** Labels that differ within this many characters are told apart in any width, and not measured. */
const SHARED_START = 4;

/** The text from which each element's `data-cut` was made. */
const wholeTexts = /* @__PURE__ */ new WeakMap<Element, string>();
let ruler: CanvasRenderingContext2D | null | undefined;

/**
 * CSS cuts a label at its end, which can leave two with the same text. This cuts such labels, among
 * those in an element that match a selector, so that they keep the parts that differ.
 */
export function useDistinctLabels(ref: RefObject<HTMLElement | null>, selector: string): void {
  useIsomorphicLayoutEffect(() => {
    const root = ref.current;
    if (!root) return;
    for (const label of root.querySelectorAll('[data-cut]'))
      if (wholeTexts.get(label) !== label.textContent) label.removeAttribute('data-cut');
    const groups = similarLabels(root, selector);
    if (groups.length === 0 || typeof ResizeObserver === 'undefined') return;
    // An observer first calls back after the next layout, so a render forces none.
    const observer = new ResizeObserver(() => groups.forEach(cutApart));
    observer.observe(root);
    return () => observer.disconnect();
  });
}

/** Groups the labels of plain text that start alike. */
function similarLabels(root: Element, selector: string): HTMLElement[][] {
  const groups = new Map<string, HTMLElement[]>();
  for (const label of root.querySelectorAll<HTMLElement>(selector)) {
    if (label.childElementCount > 0) continue;
    const start = textOf(label).slice(0, SHARED_START);
    groups.set(start, [...(groups.get(start) ?? []), label]);
  }
  return [...groups.values()].filter((labels) => new Set(labels.map(textOf)).size > 1);
}

function cutApart(labels: readonly HTMLElement[]): void {
  const texts = labels.map(textOf);
  const tests = labels.map(fitTest);
  const shortened = shortenAll(texts, (text, i) => tests[i]!(text));
  for (const [i, label] of labels.entries()) {
    wholeTexts.set(label, texts[i]!);
    // CSS makes a plain cut at the end itself, and leaves the text selectable.
    if (texts[i]!.startsWith(shortened[i]!.replace(/…$/, ''))) label.removeAttribute('data-cut');
    else label.dataset.cut = shortened[i];
  }
}

/** A function that tells whether a text would fit in a label. */
function fitTest(label: HTMLElement): (text: string) => boolean {
  if (label.scrollWidth <= label.clientWidth) return () => true;
  const context = (ruler ??= document.createElement('canvas').getContext('2d'));
  const { fontWeight, fontSize, fontFamily, paddingLeft, paddingRight } = getComputedStyle(label);
  const room = label.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight) - 1;
  return (text) => {
    if (!context) return true;
    context.font = `${fontWeight} ${fontSize} ${fontFamily}`;
    return context.measureText(text).width <= room;
  };
}

function textOf({ textContent }: Element): string {
  return textContent ?? '';
}
