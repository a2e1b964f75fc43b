import { frameCss, themeCss } from '@imkit/frame';
import type { ReactElement } from 'react';
import { filterBarCss } from './filter-bar/filter-bar.css';

/** What `ServerStyles` takes. */
export interface ServerStylesProps {
  /** The nonce of the page's content security policy, if it has one. */
  readonly nonce?: string | undefined;
}

/** Styles the cards and the filter bar of a server-rendered page until it hydrates. */
export function ServerStyles({ nonce }: ServerStylesProps): ReactElement {
  // As a child, the text would have its quotes escaped by React 18.
  return (
    <style nonce={nonce} dangerouslySetInnerHTML={{ __html: themeCss + frameCss + filterBarCss }} />
  );
}
