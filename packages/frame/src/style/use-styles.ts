import { useCallback } from 'react';
import { themeCss } from './theme.css';

const sheetsByRoot = new WeakMap<Node, Map<string, CSSStyleSheet>>();

/**
 * Returns a ref callback that adds a style sheet to the element's document or shadow root before
 * the first paint. Constructed sheets need no CSS import, and no exception in a content security
 * policy.
 */
export function useStyles(css: string): (element: Element | null) => void {
  return useCallback(
    (element) => {
      if (element) for (const text of [themeCss, css]) adopt(element, text);
    },
    [css],
  );
}

function adopt(element: Element, css: string): void {
  const root = element.getRootNode();
  const view = element.ownerDocument.defaultView;
  if (!view || !supportsAdoptedSheets(root)) return;
  const sheets = sheetsByRoot.get(root) ?? new Map<string, CSSStyleSheet>();
  if (sheets.has(css)) return;
  const sheet = new view.CSSStyleSheet();
  sheet.replaceSync(css);
  sheetsByRoot.set(root, sheets.set(css, sheet));
  // Among rules of equal specificity the last wins, so the theme must precede every component.
  if (css === themeCss) root.adoptedStyleSheets.unshift(sheet);
  else root.adoptedStyleSheets.push(sheet);
}

function supportsAdoptedSheets(root: Node): root is Node & DocumentOrShadowRoot {
  return 'adoptedStyleSheets' in root;
}
