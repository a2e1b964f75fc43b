import { ImkitError, quote, rowKind, type ResultColumn, type Row } from '@imkit/engine';
import { createContext, useContext } from 'react';
import { useStable } from '../chart/use-stable';
import type { ChartTheme } from './read-theme';

/**
 * CSS colours, by a value of any field or by a measure's name, as in `{ Late: 'red' }`. Under the
 * name or label of a field, they are for that field alone, as in `{ status: { Late: 'red' } }`.
 */
export type ValueColors = Readonly<Record<string, string | Readonly<Record<string, string>>>>;

/** The colour that is fixed for a row's value in a group, or without a row for a measure. */
export type FixedColorOf = (column: ResultColumn, row?: Row) => string | undefined;

/** The colours of the enclosing `ColorProvider`s, innermost first. */
export const ValueColorsContext = /* @__PURE__ */ createContext<readonly ValueColors[]>([]);

/** A visual's own colours and then the dashboard's. The list keeps its identity while it is equal. */
export function useValueColors(own: ValueColors | undefined): readonly ValueColors[] {
  const inherited = useContext(ValueColorsContext);
  return useStable(own ? [own, ...inherited] : inherited);
}

/** Lists the CSS colours to resolve, and throws if one is not a colour. */
export function cssColorsOf(layers: readonly ValueColors[]): string[] {
  const entries = layers
    .flatMap((layer) => Object.entries(layer))
    .flatMap(([key, entry]) =>
      entry && typeof entry === 'object' ? Object.entries(entry) : [[key, entry] as const],
    );
  for (const [key, color] of entries) {
    if (typeof color === 'string' && globalThis.CSS?.supports?.('color', color) !== false) continue;
    const message = `valueColors has ${quote(color)} for ${quote(key)}. Give a CSS colour, such as "#c2283c".`;
    throw new ImkitError('INVALID_OPTION', message);
  }
  return [...new Set(entries.map(([, color]) => color))];
}

/** Looks colours up in each layer in turn, as the theme has resolved them. */
export function fixedColors(layers: readonly ValueColors[], theme: ChartTheme): FixedColorOf {
  return ({ name, field = name, label }, row) => {
    if (layers.length === 0 || (row && rowKind(row, name) !== 'member')) return undefined;
    const color = layers
      .flatMap((layer) => {
        if (!row) return [layer[name], layer[label]];
        const tables = [layer[name], layer[field], layer[label], layer];
        return tables.map((table) => typeof table === 'object' && table[String(row[name])]);
      })
      .find((found) => typeof found === 'string');
    return color && (theme.resolvedColors?.[color] ?? color);
  };
}
