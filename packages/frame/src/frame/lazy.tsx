import { PresenceContext, usePresence, type UseVisualOptions } from '@imkit/hooks';
import type { ReactElement, ReactNode } from 'react';

interface LazyProps extends Pick<UseVisualOptions, 'lazy'> {
  readonly children: ReactNode;
}

/** Makes all that queries or draws inside it wait while the card inside it is off screen. */
export function Lazy({ lazy, children }: LazyProps): ReactElement {
  return <PresenceContext.Provider value={usePresence(lazy)}>{children}</PresenceContext.Provider>;
}
