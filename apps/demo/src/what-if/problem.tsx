import type { ReactElement, ReactNode } from 'react';

interface ProblemProps {
  readonly children: ReactNode;
  readonly dismiss: () => void;
}

/** Says what went wrong, until it is dismissed. */
export function Problem({ children, dismiss }: ProblemProps): ReactElement {
  return (
    <p className="problem" role="alert">
      {children}
      <button type="button" onClick={dismiss}>
        Dismiss
      </button>
    </p>
  );
}
