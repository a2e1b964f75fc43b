import { ErrorNotice, Notice, Skeleton, VisualCard } from '@imkit/frame';
import type { ComponentProps, ReactElement } from 'react';
import type { AsyncQueryState } from './use-async-query';

interface PendingCardProps extends Pick<ComponentProps<typeof VisualCard>, 'props' | 'size'> {
  readonly queryState: AsyncQueryState<unknown> & { readonly message?: string | undefined };
}

/** The placeholder card of a visual that must load something before it can build its query. */
export function PendingCard({
  props,
  size,
  queryState: { error, message, isPaused, retry },
}: PendingCardProps): ReactElement {
  return (
    <VisualCard props={props} size={size} busy={!error && !message && !isPaused} paused={isPaused}>
      {error ? (
        <ErrorNotice error={error} retry={retry} />
      ) : message ? (
        <Notice message={message} />
      ) : (
        <Skeleton paused={isPaused} />
      )}
    </VisualCard>
  );
}
