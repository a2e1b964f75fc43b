import { ErrorNotice, Notice, Skeleton, useText } from '@imkit/frame';
import type { ReactElement } from 'react';
import type { Layer } from '../layer/layer';

/** What shows in place of a map that cannot be drawn. The map stays behind it, and keeps its view. */
export function useCover(layers: readonly Layer[]): ReactElement | undefined {
  const text = useText();
  for (const { failure, visual } of layers) {
    if (failure) return <ErrorNotice {...failure} />;
    if (visual.error) return <ErrorNotice error={visual.error} retry={() => void visual.retry()} />;
  }
  const open = layers.filter(({ visual }) => visual.status !== 'blocked');
  const shapes = open.filter(({ kind }) => kind === 'shapes');
  const framing = shapes.length > 0 ? shapes : open;
  const isBlank = layers.length === 0 || (open[0] && !framing.some(({ scene }) => scene));
  if (isBlank || open.some(({ visual }) => visual.staleResult)) {
    return <Skeleton paused={open.some(({ visual }) => visual.status === 'paused')} />;
  }
  if (open.some(({ scene }) => !scene || scene.result.rows.length > 0)) return undefined;
  return <Notice message={(!open[0] && layers[0]?.visual.message) || text.empty} />;
}
