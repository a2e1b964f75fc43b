import { frameCss, inLayer, LayerContext, themeCss, variablesCss } from '@imkit/frame';
import { useContext, type ReactElement } from 'react';
import { toolbarCss } from './control/toolbar';
import { filterBarCss } from './filter-bar/filter-bar.css';

/** The props of `ServerStyles`. */
export interface ServerStylesProps {
  /** The nonce of the page's content security policy, if it has one. */
  readonly nonce?: string | undefined;
}

/**
 * Renders a `<style>` element that styles the cards and the filter bar of a server-rendered page
 * before it hydrates.
 */
export function ServerStyles({ nonce }: ServerStylesProps): ReactElement {
  const layer = useContext(LayerContext);
  const css =
    inLayer(variablesCss, layer) + inLayer(themeCss + frameCss + filterBarCss + toolbarCss, layer);
  // React 18 would escape the quotes in the CSS if it were passed as a child.
  return <style nonce={nonce} dangerouslySetInnerHTML={{ __html: css }} />;
}
