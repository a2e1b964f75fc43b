import { bucketBounds, rowKind, type ResultColumn, type Row } from '@imkit/engine';
import { useMemo } from 'react';
import type { DashboardText } from './text';
import { useText } from './text-provider';
import { useFormatterOf, type FormatterOf } from './use-formatter-of';

/** Formats a row's cell: "Other" and "Total" by name, and a numeric bucket as its two bounds. */
export type LabelOf = (row: Row, column: ResultColumn) => string;

/** Returns a `LabelOf` for the engine's locale and the current `TextProvider`. */
export function useLabelOf(): LabelOf {
  const formatterOf = useFormatterOf();
  const { other, total } = useText();
  return useMemo(() => createLabelOf(formatterOf, { other, total }), [formatterOf, other, total]);
}

/** The equivalent of `useLabelOf` for use outside React. */
export function createLabelOf(
  formatterOf: FormatterOf,
  text: Pick<DashboardText, 'other' | 'total'>,
): LabelOf {
  const formatterCache = new WeakMap<ResultColumn, ReturnType<FormatterOf>>();
  return (row, column) => {
    const kind = rowKind(row, column.name);
    if (kind !== 'member') return text[kind];
    const format = formatterCache.get(column) ?? formatterOf(column);
    formatterCache.set(column, format);
    const value = row[column.name] ?? null;
    const { bucket } = column;
    if (bucket?.kind !== 'step' || value === null) return format(value);
    return bucketBounds(Number(value), bucket).map(format).join(' – ');
  };
}
