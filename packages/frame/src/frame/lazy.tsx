import { VisibilityContext, useVisibility, type UseVisualOptions } from '@imkit/hooks';
import type { ReactElement, ReactNode } from 'react';

interface LazyProps extends Pick<UseVisualOptions, 'lazy'> {
  readonly children: ReactNode;
}

/** Defers the queries and drawing of its children while the card among them is off screen. */
export function Lazy({ lazy, children }: LazyProps): ReactElement {
  return (
    <VisibilityContext.Provider value={useVisibility(lazy)}>{children}</VisibilityContext.Provider>
  );
}
