import { ImkitError, quote } from '@imkit/engine';
import { useCommitEffect } from '@imkit/hooks';
import { createContext, useContext } from 'react';
import type { Layer } from './layer';

/** Puts a layer on a map, or with none takes it off. */
export type ShowLayer = (id: string, layer: Layer | undefined) => void;

/** How layers reach the `GeoMap` around them. */
export const LayersContext = /* @__PURE__ */ createContext<ShowLayer | undefined>(undefined);

/** Hands a layer to its map, which draws them all under one camera. */
export function useShown(layer: Layer): void {
  const { id } = layer;
  const show = useContext(LayersContext);
  if (!show) {
    const message = `The layer ${quote(id)} has no map. Put it inside a GeoMap.`;
    throw new ImkitError('INVALID_VISUAL', message);
  }
  useCommitEffect(() => show(id, layer));
  useCommitEffect(() => () => show(id, undefined), [show, id]);
}
