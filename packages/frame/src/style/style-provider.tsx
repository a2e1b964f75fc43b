import { ImkitError, quote } from '@imkit/engine';
import type { ReactElement, ReactNode } from 'react';
import { LayerContext } from './layer';

/** The props of `StyleProvider`. */
export interface StyleProviderProps {
  /** The CSS cascade layer to put imkit's styles in. With Tailwind 4, give `components`. */
  readonly layer: string;
  readonly children?: ReactNode;
}

const LAYER_NAME = /^[a-z_][\w-]*(\.[a-z_][\w-]*)*$/i;

/** Puts imkit's styles in a cascade layer, so that later layers, such as utilities, override them. */
export function StyleProvider({ layer, children }: StyleProviderProps): ReactElement {
  if (typeof layer !== 'string' || !LAYER_NAME.test(layer)) {
    const message = `The layer of StyleProvider is ${quote(layer)}. Give the name of one CSS layer, such as "components".`;
    throw new ImkitError('INVALID_OPTION', message);
  }
  return <LayerContext.Provider value={layer}>{children}</LayerContext.Provider>;
}
