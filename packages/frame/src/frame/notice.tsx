import { useReadiness } from '@imkit/hooks';
import { createContext, useContext, type ReactElement, type ReactNode } from 'react';
import { Icon } from '../style/icon';
import { useText } from '../text/text-provider';
import { focusCard } from './card';
import { Slot } from './slot';

/** What `renderError` gets. */
export interface ErrorDetails {
  readonly error: Error;
  /** The message that the card would show, in the dashboard's language. */
  readonly message: string;
  readonly retry: () => void;
}

/** The props that replace a visual's empty and error states. */
export interface StateRenderers {
  /** Returns what to show in place of "No data to show". */
  readonly renderEmpty?: (() => ReactNode) | undefined;
  /** Returns what to show in place of an error's message and its retry button. */
  readonly renderError?: ((details: ErrorDetails) => ReactNode) | undefined;
}

/** Passes a card's renderers to the notices inside it. */
export const StateRenderersContext = /* @__PURE__ */ createContext<StateRenderers>({});

/** The id of the visual whose card a notice is in. */
export const CardIdContext = /* @__PURE__ */ createContext<string | undefined>(undefined);

/** A message that explains why a visual has nothing to show. */
export function Notice({ message }: { readonly message: string }): ReactElement {
  return (
    <div className="imkit-notice" role="status">
      <p>{message}</p>
    </div>
  );
}

/** The empty state: the visual's `renderEmpty`, or a message. */
export function EmptyNotice({ message }: { readonly message?: string }): ReactElement {
  const text = useText();
  const { renderEmpty } = useContext(StateRenderersContext);
  if (!renderEmpty) return <Notice message={message ?? text.empty} />;
  return (
    <div className="imkit-notice" role="status">
      <Slot className="imkit-state">{renderEmpty()}</Slot>
    </div>
  );
}

interface ErrorNoticeProps {
  readonly error: Error;
  readonly retry: () => void;
}

/** The error state: the visual's `renderError`, or the message with a retry button. */
export function ErrorNotice({ error, retry }: ErrorNoticeProps): ReactElement {
  const text = useText();
  const { renderError } = useContext(StateRenderersContext);
  const message = text.error(error);
  useReadiness(useContext(CardIdContext), false, true);
  if (renderError) {
    return (
      <div className="imkit-notice" role="alert">
        <Slot className="imkit-state">{renderError({ error, message, retry })}</Slot>
      </div>
    );
  }
  return (
    <div className="imkit-notice" role="alert">
      <Icon name="alert" />
      <p>{message}</p>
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
