import type { ResultColumn, Row } from '@imkit/engine';
import { least } from 'd3-array';

/** A position in CSS pixels from the chart's top left corner. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

/** A size in CSS pixels. */
export interface Size {
  readonly width: number;
  readonly height: number;
}

/** A rectangle, positioned by its top left corner. */
export interface Box extends Point, Size {}

/** A datum of an ECharts series. */
export interface Item {
  readonly seriesIndex: number;
  readonly dataIndex: number;
  /** Distinguishes a graph's nodes from its edges, which are indexed separately. */
  readonly dataType?: string | undefined;
}

/** The shape that represents one row. It has a `box`, or an `item` if ECharts lays it out. */
export interface Mark {
  readonly row: Row;
  /** The hit area. For a bar it is the whole band, so that a tiny bar is easy to click. */
  readonly box?: Box;
  /** The mark's anchor, such as its point on a line. Where boxes overlap, the nearest dot wins. */
  readonly dot?: Point | undefined;
  readonly item?: Item;
  /** Replaces the default heading, which is the values of the row's groups. */
  readonly heading?: string;
  /** The measure that the mark stands for, if its row has a mark for each. */
  readonly column?: ResultColumn;
  /** Values to list after the row's own, such as its share of a stack. */
  readonly details?: readonly { readonly label: string; readonly value: string }[];
}

/** Where the pointer is, and what ECharts found under it. */
export interface Pointer extends Point {
  readonly item?: Item;
}

/** The mark under the pointer. */
export function markAt(marks: readonly Mark[], { x, y, item }: Pointer): Mark | undefined {
  const distance = ({ dot }: Mark): number =>
    dot ? Math.hypot(dot.x - x, dot.y - y) : Number.MAX_VALUE;
  const hits = marks.filter(({ box, item: own }) =>
    box
      ? x >= box.x && x < box.x + box.width && y >= box.y && y < box.y + box.height
      : item &&
        own?.seriesIndex === item.seriesIndex &&
        own.dataIndex === item.dataIndex &&
        own.dataType === item.dataType,
  );
  return least(hits, distance);
}

/** The index of the nearest mark in the next row of a grid: below for 1, and above for -1. */
export function markInNextRow(marks: readonly Mark[], index: number, direction: number): number {
  const { x = 0, y = 0 } = marks[index]?.box ?? {};
  const beyond = marks.flatMap(({ box }, i) =>
    box && (box.y - y) * direction > 0
      ? { i, down: Math.abs(box.y - y), across: Math.abs(box.x - x) }
      : [],
  );
  return beyond.sort((a, b) => a.down - b.down || a.across - b.across)[0]?.i ?? index;
}

/** The middle of a box. */
export function centerOf({ x, y, width, height }: Box): Point {
  return { x: x + width / 2, y: y + height / 2 };
}

/** The position of a pointer event in an element, corrected for any CSS zoom or scale. */
export function pointIn(element: HTMLElement, event: { clientX: number; clientY: number }): Point {
  const { left, top, width } = element.getBoundingClientRect();
  const zoom = Math.abs(width - element.offsetWidth) < 1 ? 1 : width / element.offsetWidth;
  const unit = rectangleUnit(element);
  return { x: (event.clientX / unit - left) / zoom, y: (event.clientY / unit - top) / zoom };
}

/**
 * The window's pixels in one unit of an element's bounding rectangle. Browsers that lack
 * `currentCSSZoom`, such as Safari, divide the rectangle by the element's CSS zoom.
 */
function rectangleUnit(element: Element): number {
  if ('currentCSSZoom' in Element.prototype) return 1;
  let zoom = 1;
  for (let node: Node | null = element; node;) {
    if (node instanceof Element) zoom *= Number(getComputedStyle(node).zoom) || 1;
    node = node instanceof ShadowRoot ? node.host : node.parentNode;
  }
  return zoom;
}
