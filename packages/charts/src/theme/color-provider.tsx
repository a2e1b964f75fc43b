import type { ReactElement, ReactNode } from 'react';
import { useValueColors, ValueColorsContext, type ValueColors } from './value-colors';

/** The props of `ColorProvider`. */
export interface ColorProviderProps {
  /** A chart's own `valueColors` come before these, and those of an outer provider after. */
  readonly valueColors: ValueColors;
  readonly children?: ReactNode;
}

/** Fixes the colours of values and measures in all the charts inside it. */
export function ColorProvider({ valueColors, children }: ColorProviderProps): ReactElement {
  const layers = useValueColors(valueColors);
  return <ValueColorsContext.Provider value={layers}>{children}</ValueColorsContext.Provider>;
}
