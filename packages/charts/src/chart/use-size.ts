import { useIsomorphicLayoutEffect } from '@imkit/hooks';
import { useState, type RefObject } from 'react';
import type { Size } from '../mark/mark';

/**
 * An element's size. It is undefined until first measured, and is kept while the element is hidden.
 */
export function useSize(ref: RefObject<HTMLElement | null>): Size | undefined {
  const [size, setSize] = useState<Size>();
  useIsomorphicLayoutEffect(() => {
    const element = ref.current;
    if (!element || typeof ResizeObserver === 'undefined') return;
    const measure = (): void => {
      const { clientWidth: width, clientHeight: height } = element;
      if (width === 0 || height === 0) return;
      setSize((old) => (old?.width === width && old.height === height ? old : { width, height }));
    };
    // Measures at once, since a page that is being printed has no further frame for the observer.
    measure();
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    return () => observer.disconnect();
  }, [ref]);
  return size;
}
