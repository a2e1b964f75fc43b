import { canvasText } from './canvas-text';
import { boxesOf, domText, textNodes } from './dom-text';
import { overlaps, type SeenText } from './outline';

const NUMBER = /[-−+]?\p{Sc}?\d+([.,]\d+)*[%KMBT]?/gu;
/** A whole text that is a number, or what is left at the start of one. */
const FIGURE = /^[\p{Cf}\p{Sc}\s(+−-]*\d[\p{Cf}\p{Sc}\d\s.,%KMBT…)–-]*$/u;
/** A line that ends or starts inside a group of thousands. */
const BROKEN_GROUP = /\d,\d{0,2}$|^,\d/;

/**
 * Describes all the text in an element that is clipped, overlaps other text, is a cut or wrapped
 * number, or is cut to the same as another label. `labels` are those that its canvases may cut.
 */
export function findFaults(root: Element, labels: readonly string[]): string[] {
  const nodes = textNodes(root);
  const painted = canvasText(root);
  const seen = [...painted, ...nodes.flatMap((node) => domText(node, root))];
  const cut = seen.filter(({ text, whole }) => text !== whole && /…|\.\.\.$/.test(text));
  const faults = [
    ...seen.filter(({ isClipped }) => isClipped).map(({ text }) => `"${text}" is clipped`),
    ...pairsOf(seen)
      .filter(([a, b]) => overlaps(a.outline, b.outline) && layerOf(a) === layerOf(b))
      .map(([a, b]) => `"${a.text}" overlaps "${b.text}"`),
    ...cut
      .filter(({ text, whole = text }) => FIGURE.test(whole))
      .map(({ text }) => `the number "${text}" is cut`),
    ...[
      ...nodes.flatMap(wrappedNumbers),
      ...painted.map(({ text }) => text).filter((text) => BROKEN_GROUP.test(text)),
    ].map((text) => `the number "${text}" is wrapped`),
    ...pairsOf(cut)
      .filter(([a, b]) => a.text === b.text && mayDiffer(a, b, labels))
      .map(([{ text }]) => `two labels are cut to "${text}"`),
  ];
  return [...new Set(faults)];
}

function pairsOf(texts: readonly SeenText[]): [SeenText, SeenText][] {
  return texts.flatMap((a, i) => texts.slice(i + 1).map((b): [SeenText, SeenText] => [a, b]));
}

/** A table's sticky header or total is opaque, and rows are meant to scroll under it. */
function layerOf({ element }: SeenText): Element | undefined {
  for (let box: Element | null = element; box; box = box.parentElement) {
    const { position, top, bottom } = getComputedStyle(box);
    if (position === 'sticky' && (top !== 'auto' || bottom !== 'auto'))
      return box.closest('[role="row"], tr') ?? box;
  }
  return undefined;
}

function wrappedNumbers(node: Text): string[] {
  return [...node.data.matchAll(NUMBER)].flatMap(({ 0: number, index }) => {
    const boxes = boxesOf(node, index, index + number.length);
    return boxes.some(({ top }) => top > boxes[0]!.top + boxes[0]!.height / 2) ? number : [];
  });
}

/** One label may be shown twice. On a canvas, that is known only if no other could be cut so. */
function mayDiffer(a: SeenText, b: SeenText, labels: readonly string[]): boolean {
  if (a.whole !== undefined && b.whole !== undefined) return a.whole !== b.whole;
  const parts = a.text.replace(/\p{Bidi_Control}/gu, '').split(/…|\.\.\.$/);
  // No cut falls inside a number.
  const pattern = new RegExp(
    `^${parts.map((part) => part.replace(/[^\p{L}\d\s]/gu, '.')).join('(?!\\d).*(?<!\\d)')}$`,
    'u',
  );
  return labels.filter((label) => pattern.test(label)).length > 1;
}
