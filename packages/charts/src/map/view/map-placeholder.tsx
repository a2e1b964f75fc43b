import { EmptyNotice, ErrorNotice, Notice, Skeleton } from '@imkit/frame';
import type { ReactElement } from 'react';
import type { Layer } from '../layer/layer';

/**
 * The error, loading or empty state to show in place of a map, if any. The map stays mounted behind
 * it, and keeps its view.
 */
export function placeholderOf(layers: readonly Layer[]): ReactElement | undefined {
  for (const { failure, visual } of layers) {
    if (failure) return <ErrorNotice {...failure} />;
    if (visual.error) return <ErrorNotice error={visual.error} retry={() => void visual.retry()} />;
  }
  const unblocked = layers.filter(({ visual }) => visual.status !== 'blocked');
  const shapes = unblocked.filter(({ kind }) => kind === 'shapes');
  const framing = shapes.length > 0 ? shapes : unblocked;
  const isBlank = layers.length === 0 || (unblocked[0] && !framing.some(({ model }) => model));
  if (isBlank || unblocked.some(({ visual }) => visual.staleResult)) {
    return <Skeleton paused={unblocked.some(({ visual }) => visual.status === 'paused')} />;
  }
  if (unblocked.some(({ model }) => !model || model.result.rows.length > 0)) return undefined;
  const waitingMessage = !unblocked[0] && layers[0]?.visual.message;
  return waitingMessage ? <Notice message={waitingMessage} /> : <EmptyNotice />;
}
