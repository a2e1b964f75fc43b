import { ImkitError, quote } from '@imkit/engine';
import { useIsomorphicLayoutEffect } from '@imkit/hooks';
import { createContext, useContext } from 'react';
import type { Layer } from './layer';

/** Adds or updates a layer of a map. Undefined removes it. */
export type SetLayer = (id: string, layer: Layer | undefined) => void;

/** The context through which layers register with their `GeoMap`. */
export const LayersContext = /* @__PURE__ */ createContext<SetLayer | undefined>(undefined);

/** Registers a layer with its map, which draws all its layers with one camera. */
export function useRegisterLayer(layer: Layer): void {
  const { id } = layer;
  const setLayer = useContext(LayersContext);
  if (!setLayer) {
    const message = `The layer ${quote(id)} has no map. Put it inside a GeoMap.`;
    throw new ImkitError('INVALID_VISUAL', message);
  }
  useIsomorphicLayoutEffect(() => setLayer(id, layer));
  useIsomorphicLayoutEffect(() => () => setLayer(id, undefined), [setLayer, id]);
}
