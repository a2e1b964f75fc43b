import { VisibilityContext } from '@imkit/hooks';
import type { HTMLAttributes, ReactElement } from 'react';

/**
 * Holds an app's own content, if there is any. The theme's resets skip it, and a visual inside it
 * tracks its own visibility instead of taking over the card's.
 */
export function Slot({ className, ...props }: HTMLAttributes<HTMLElement>): ReactElement | null {
  if (!props.children && props.children !== 0) return null;
  return (
    <VisibilityContext.Provider value={undefined}>
      <div className={`${className} imkit-slot`} {...props} />
    </VisibilityContext.Provider>
  );
}
