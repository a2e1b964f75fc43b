import type { ReactElement, ReactNode } from 'react';

interface ErrorBannerProps {
  readonly children: ReactNode;
  readonly dismiss: () => void;
}

/** An error message that stays until it is dismissed. */
export function ErrorBanner({ children, dismiss }: ErrorBannerProps): ReactElement {
  return (
    <p className="problem" role="alert">
      {children}
      <button type="button" onClick={dismiss}>
        Dismiss
      </button>
    </p>
  );
}
