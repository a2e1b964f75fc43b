import { Card, ErrorNotice, Notice, Skeleton, type VisualProps } from '@imkit/frame';
import type { ComponentProps, ReactElement } from 'react';
import type { Answer } from './use-answer';

interface PendingProps extends Pick<ComponentProps<typeof Card>, 'size'> {
  readonly props: Pick<VisualProps, 'id' | 'title' | 'height' | 'className' | 'style'>;
  readonly answer: Answer<unknown> & { readonly message?: string | undefined };
}

/** The card of a visual that must learn something before it can write its query. */
export function Pending({
  props,
  size,
  answer: { error, message, isPaused, retry },
}: PendingProps): ReactElement {
  return (
    <Card props={props} size={size} busy={!error && !message && !isPaused} paused={isPaused}>
      {error ? (
        <ErrorNotice error={error} retry={retry} />
      ) : message ? (
        <Notice message={message} />
      ) : (
        <Skeleton paused={isPaused} />
      )}
    </Card>
  );
}
