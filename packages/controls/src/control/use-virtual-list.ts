import { isRightToLeft, lacksLayout } from '@imkit/frame';
import {
  defaultRangeExtractor,
  elementScroll,
  observeElementOffset,
  observeElementRect,
  useVirtualizer,
  type Range,
  type VirtualItem,
} from '@tanstack/react-virtual';
import { useCallback, type RefObject } from 'react';

interface VirtualListOptions {
  readonly count: number;
  /** The size of each item in pixels. Items are laid out again when this function changes. */
  readonly sizeOf: (index: number) => number;
  /** The indexes of items that stay mounted when out of view, such as the focused one. */
  readonly pinned: readonly number[];
  /** The size in pixels of the sticky header or column that covers the start of the list. */
  readonly stickySize?: number;
  /** The size in pixels of whatever covers the end of the list. */
  readonly coveredEnd?: number;
  readonly horizontal?: boolean;
}

/** The items of a virtualized list that should be rendered. */
export interface VirtualList {
  readonly items: readonly VirtualItem[];
  /** The length of the whole list, in pixels. */
  readonly size: number;
  /** The width of the element, once it is known. */
  readonly viewWidth: number | undefined;
  readonly scrollTo: (index: number) => void;
}

/** The viewport assumed where there is no layout, as in jsdom, so that tests still find items. */
const FALLBACK_VIEWPORT = { width: 1920, height: 1080 };

/** Virtualizes the contents of a scrolling element along one axis. */
export function useVirtualList(
  ref: RefObject<HTMLElement | null>,
  options: VirtualListOptions,
): VirtualList {
  const { count, sizeOf, pinned, stickySize = 0, horizontal = false } = options;
  // eslint-disable-next-line react-hooks/incompatible-library -- Its state is read anew at each render.
  const virtualizer = useVirtualizer({
    count,
    horizontal,
    overscan: horizontal ? 1 : 3,
    scrollPaddingStart: stickySize,
    scrollPaddingEnd: options.coveredEnd ?? 0,
    useFlushSync: false,
    getScrollElement: () => ref.current,
    observeElementRect: (list, report) =>
      observeElementRect(list, (rect) =>
        report(rect.width === 0 && lacksLayout() ? FALLBACK_VIEWPORT : rect),
      ),
    // From right to left, `scrollLeft` is negative. The direction can change without a render.
    observeElementOffset: (list, report) =>
      observeElementOffset(list, (offset, isScrolling) =>
        report(horizontal ? Math.abs(offset) : offset, isScrolling),
      ),
    scrollToFn(offset, scrollOptions, list) {
      const isMirrored = horizontal && offset > 0 && ref.current && isRightToLeft(ref.current);
      elementScroll(isMirrored ? -offset : offset, scrollOptions, list);
    },
    estimateSize: sizeOf,
    // The size is part of the key, because the virtualizer only re-estimates sizes for new keys.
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
    scrollTo: (index) => virtualizer.scrollToIndex(index),
  };
}
