import type { CSSProperties } from 'react';

/** CSS declarations as a string, such as `'color: red; padding: 4px'`, or a React style object. */
export type SkinStyle = string | CSSProperties | undefined;

/** A declaration runs to the next semicolon that is outside quotes and brackets. */
const DECLARATION = /([\w-]+)\s*:((?:"[^"]*"|'[^']*'|\([^)]*\)|[^;])+)/g;

/** Merges styles into one that React can apply. Later ones win. */
export function toStyle(...styles: readonly SkinStyle[]): CSSProperties {
  return Object.fromEntries(
    styles.flatMap((style) =>
      typeof style === 'string' ? parse(style) : Object.entries(style ?? {}),
    ),
  );
}

function parse(css: string): [string, string][] {
  const declarations = css.replace(/\/\*.*?\*\//gs, '').matchAll(DECLARATION);
  return Array.from(declarations, ([, property = '', value = '']) => [
    property.startsWith('--') ? property : camelCase(property.toLowerCase()),
    // React cannot set `!important`, and an inline style overrides the skin's rules without it.
    value.replace(/!\s*important/i, '').trim(),
  ]);
}

function camelCase(property: string): string {
  return property.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
}
