import { useIsomorphicLayoutEffect } from '@imkit/hooks';
import { useState, type RefObject } from 'react';

/** The width of the panel with two months, in pixels. */
export const WIDE_PANEL = 660;

/** How many months fit side by side in the window. Unlike a media query, it allows for CSS zoom. */
export function useMonthCount(ref: RefObject<HTMLElement | null>): 1 | 2 {
  const [count, setCount] = useState<1 | 2>(1);
  useIsomorphicLayoutEffect(() => {
    const measure = (): void => {
      const room = document.documentElement.clientWidth / (ref.current?.currentCSSZoom ?? 1);
      setCount(room >= WIDE_PANEL + 16 ? 2 : 1);
    };
    measure();
    addEventListener('resize', measure);
    return () => removeEventListener('resize', measure);
  }, [ref]);
  return count;
}
