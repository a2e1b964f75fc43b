import type { CSSProperties } from 'react';

/** Declarations as a `style` attribute would hold them, or as a React style object. */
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
    // React cannot set a priority, and an inline style outranks the skin's rules without one.
    value.replace(/!\s*important/i, '').trim(),
  ]);
}

function camelCase(property: string): string {
  return property.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
}
