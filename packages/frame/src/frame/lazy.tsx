import { PresenceContext, usePresence, type UseVisualOptions } from '@imkit/hooks';
import type { ReactElement, ReactNode } from 'react';

interface LazyProps extends Pick<UseVisualOptions, 'lazy'> {
  readonly children: ReactNode;
}

/** Defers the queries and drawing of its children while the card among them is off screen. */
export function Lazy({ lazy, children }: LazyProps): ReactElement {
  return <PresenceContext.Provider value={usePresence(lazy)}>{children}</PresenceContext.Provider>;
}
