import { lacksLayout } from '@imkit/frame';
import {
  defaultRangeExtractor,
  observeElementRect,
  useVirtualizer,
  type Range,
  type VirtualItem,
} from '@tanstack/react-virtual';
import { useCallback, type RefObject } from 'react';

interface WindowOptions {
  readonly count: number;
  /** The size of each item in pixels. Items are laid out again when this function changes. */
  readonly sizeOf: (index: number) => number;
  /** Items that stay in the page when they are out of view, such as the one with the focus. */
  readonly pinned: readonly number[];
  /** How many pixels at the start are covered by what sticks there. */
  readonly covered?: number;
  readonly horizontal?: boolean;
}

/** The part of a long list that is worth drawing. */
export interface ListWindow {
  readonly items: readonly VirtualItem[];
  /** The length of the whole list, in pixels. */
  readonly size: number;
  /** The width of the element, once it is known. */
  readonly viewWidth: number | undefined;
  readonly reveal: (index: number) => void;
}

/** The view of a list in a page with no layout, where a test would otherwise find no item. */
const SCREEN = { width: 1920, height: 1080 };

/** Follows a scrolling element along one axis. */
export function useWindow(ref: RefObject<HTMLElement | null>, options: WindowOptions): ListWindow {
  const { count, sizeOf, pinned, covered = 0, horizontal = false } = options;
  // eslint-disable-next-line react-hooks/incompatible-library -- Its state is read anew at each render.
  const virtualizer = useVirtualizer({
    count,
    horizontal,
    overscan: horizontal ? 1 : 3,
    scrollPaddingStart: covered,
    useFlushSync: false,
    getScrollElement: () => ref.current,
    observeElementRect: (list, report) =>
      observeElementRect(list, (rect) => report(rect.width === 0 && lacksLayout() ? SCREEN : rect)),
    estimateSize: sizeOf,
    // Sizes are only estimated again for new keys.
    getItemKey: useCallback((index: number) => `${index} ${sizeOf(index)}`, [sizeOf]),
    rangeExtractor: (range: Range) =>
      [...new Set([...pinned, ...defaultRangeExtractor(range)])]
        .filter((index) => index >= 0 && index < count)
        .sort((a, b) => a - b),
  });
  return {
    items: virtualizer.getVirtualItems(),
    size: virtualizer.getTotalSize(),
    viewWidth: virtualizer.scrollRect?.width,
    reveal: (index) => virtualizer.scrollToIndex(index),
  };
}
