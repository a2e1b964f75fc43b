import { useCallback } from 'react';
import { themeCss } from './theme.css';

const sheetsByRoot = new WeakMap<Node, Map<string, CSSStyleSheet>>();

/**
 * A ref that gives an element's document or shadow root a style sheet before the first paint.
 * Constructed sheets need no CSS import, and no exception in a content security policy.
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
  if (!view || !takesSheets(root)) return;
  const sheets = sheetsByRoot.get(root) ?? new Map<string, CSSStyleSheet>();
  if (sheets.has(css)) return;
  const sheet = new view.CSSStyleSheet();
  sheet.replaceSync(css);
  sheetsByRoot.set(root, sheets.set(css, sheet));
  // Rules of equal weight go by their order, so the theme's must precede any component's.
  if (css === themeCss) root.adoptedStyleSheets.unshift(sheet);
  else root.adoptedStyleSheets.push(sheet);
}

function takesSheets(root: Node): root is Node & DocumentOrShadowRoot {
  return 'adoptedStyleSheets' in root;
}
