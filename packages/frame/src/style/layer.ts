import { createContext } from 'react';
import { variablesCss } from './theme.css';

/** The cascade layer of the enclosing `StyleProvider`. */
export const LayerContext = /* @__PURE__ */ createContext<string | undefined>(undefined);

/**
 * Wraps a style sheet in a sublayer of `layer`, where the layer's own rules override it.
 *
 * Layers rank in the order in which they are first named, and this sheet may come before the page's.
 * So it first names the layers of Tailwind that must rank lower. The variables' defaults go in
 * `theme`, so that a page can set them from any layer.
 */
export function inLayer(css: string, layer: string | undefined): string {
  if (!layer) return css;
  const parent = css === variablesCss ? 'theme' : layer;
  return `@layer properties, theme, base;\n@layer ${parent}.imkit {${css}}`;
}
