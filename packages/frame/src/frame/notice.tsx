import type { ReactElement } from 'react';
import { Icon } from '../style/icon';
import { useText } from '../text/text-provider';
import { focusCard } from './card';

/** A message that explains why a visual has nothing to show. */
export function Notice({ message }: { readonly message: string }): ReactElement {
  return (
    <div className="imkit-notice" role="status">
      <p>{message}</p>
    </div>
  );
}

interface ErrorNoticeProps {
  readonly error: Error;
  readonly retry: () => void;
}

/** An error message with a retry button. */
export function ErrorNotice({ error, retry }: ErrorNoticeProps): ReactElement {
  const text = useText();
  return (
    <div className="imkit-notice" role="alert">
      <Icon name="alert" />
      <p>{text.error(error)}</p>
      <button
        type="button"
        className="imkit-button"
        onClick={({ currentTarget }) => {
          focusCard(currentTarget);
          retry();
        }}
      >
        {text.retry}
      </button>
    </div>
  );
}

/** A placeholder for a result that is loading, or is deferred while the visual is off screen. */
export function Skeleton({ paused }: { readonly paused?: boolean }): ReactElement {
  const text = useText();
  return (
    <div className="imkit-skeleton">
      <span className="imkit-unseen">{paused ? text.paused : text.loading}</span>
    </div>
  );
}
