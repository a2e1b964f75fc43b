import { useIsomorphicLayoutEffect, usePrintLayout } from '@imkit/hooks';
import { useMemo, useRef, type ReactElement } from 'react';
import { readTheme, SWATCHES, type ChartTheme } from './read-theme';
import { cssColorsOf, type ValueColors } from './value-colors';

interface SwatchesProps {
  /** CSS colours that replace the first colours of the palette. */
  readonly colors: readonly string[];
  readonly valueColors?: readonly ValueColors[];
  readonly onTheme: (theme: ChartTheme) => void;
}

const FIRST_COLOR = 6;

/**
 * Hidden elements styled with the theme's colours. Each has a brief CSS transition, so
 * `transitionend` reports a theme change from any cause: a class, an attribute, a media query or a
 * style sheet.
 */
export function Swatches({ colors, valueColors, onTheme }: SwatchesProps): ReactElement {
  const ref = useRef<HTMLDivElement>(null);
  const printLayout = usePrintLayout();
  const extra = useMemo(() => cssColorsOf(valueColors ?? []), [valueColors]);
  useIsomorphicLayoutEffect(() => {
    const swatches = ref.current;
    if (!swatches) return;
    let last = '';
    const read = (): void => {
      const theme = readTheme(swatches, extra);
      const key = JSON.stringify(theme);
      if (key !== last) onTheme(theme);
      last = key;
    };
    read();
    // Hidden elements have no transitions, so the theme is also read whenever they appear.
    const observer = new ResizeObserver(read);
    observer.observe(swatches);
    swatches.addEventListener('transitionend', read);
    return () => {
      observer.disconnect();
      swatches.removeEventListener('transitionend', read);
    };
  }, [onTheme, extra, printLayout]);

  return (
    <div ref={ref} className="imkit-swatches imkit-unseen" aria-hidden>
      {SWATCHES.map((name, i) => (
        <i key={name} style={{ color: colors[i - FIRST_COLOR] ?? `var(--imkit-${name})` }} />
      ))}
      {extra.map((color) => (
        <i key={color} style={{ color }} />
      ))}
    </div>
  );
}
