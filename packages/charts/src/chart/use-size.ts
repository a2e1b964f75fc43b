import { useIsomorphicLayoutEffect, usePrintLayout } from '@imkit/hooks';
import { useCallback, useState, type RefObject } from 'react';
import type { Size } from '../mark/mark';

/**
 * An element's size. It is undefined until first measured, and is kept while the element is hidden.
 */
export function useSize(ref: RefObject<HTMLElement | null>): Size | undefined {
  return useMeasuredSize(ref)[0];
}

/** Like `useSize`, with a function that measures the element again without waiting for a frame. */
export function useMeasuredSize(
  ref: RefObject<HTMLElement | null>,
): [size: Size | undefined, measure: () => void] {
  const [size, setSize] = useState<Size>();
  const printLayout = usePrintLayout();
  const measure = useCallback(() => {
    const { clientWidth: width = 0, clientHeight: height = 0 } = ref.current ?? {};
    if (width === 0 || height === 0) return;
    setSize((old) => (old?.width === width && old.height === height ? old : { width, height }));
  }, [ref]);
  useIsomorphicLayoutEffect(() => {
    const element = ref.current;
    if (!element || typeof ResizeObserver === 'undefined') return;
    // Measures at once, since a page that is being printed has no further frame for the observer.
    measure();
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    return () => observer.disconnect();
  }, [ref, measure, printLayout]);
  return [size, measure];
}
