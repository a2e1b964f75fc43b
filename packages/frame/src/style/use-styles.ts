import { useCallback, useContext } from 'react';
import { inLayer, LayerContext } from './layer';
import { themeCss, variablesCss } from './theme.css';

interface RootStyles {
  /** The sheets by their CSS, without any layer. */
  readonly sheets: Map<string, CSSStyleSheet>;
  layer?: string;
}

const stylesByRoot = new WeakMap<Node, RootStyles>();

/**
 * Returns a ref callback that adds a style sheet to the element's document or shadow root before
 * the first paint. Constructed sheets need no CSS import, and no exception in a content security
 * policy.
 */
export function useStyles(css: string): (element: Element | null) => void {
  const layer = useContext(LayerContext);
  return useCallback(
    (element) => {
      if (element) for (const text of [variablesCss, themeCss, css]) adopt(element, text, layer);
    },
    [css, layer],
  );
}

function adopt(element: Element, css: string, layer: string | undefined): void {
  const root = element.getRootNode();
  const view = element.ownerDocument.defaultView;
  if (!view || !supportsAdoptedSheets(root)) return;
  const styles: RootStyles = stylesByRoot.get(root) ?? { sheets: new Map() };
  stylesByRoot.set(root, styles);
  // A root's components share its sheets, and one sheet outside the layer would override the rest.
  if (layer && layer !== styles.layer) {
    styles.layer = layer;
    for (const [text, sheet] of styles.sheets) sheet.replaceSync(inLayer(text, layer));
  }
  if (styles.sheets.has(css)) return;
  const sheet = new view.CSSStyleSheet();
  sheet.replaceSync(inLayer(css, styles.layer));
  styles.sheets.set(css, sheet);
  // Among rules of equal specificity the last wins, so the theme must precede every component.
  if (css === variablesCss || css === themeCss) root.adoptedStyleSheets.unshift(sheet);
  else root.adoptedStyleSheets.push(sheet);
}

function supportsAdoptedSheets(root: Node): root is Node & DocumentOrShadowRoot {
  return 'adoptedStyleSheets' in root;
}
