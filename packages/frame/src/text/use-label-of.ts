import { bucketBounds, rowKind, type ResultColumn, type Row } from '@imkit/engine';
import { useMemo } from 'react';
import type { DashboardText } from './text';
import { useText } from './text-provider';
import { useFormatterOf, type FormatterOf } from './use-formatter-of';

/** Writes what a row has in a column: "Other" and "Total" by name, and both ends of a step. */
export type LabelOf = (row: Row, column: ResultColumn) => string;

/** How rows are put into words at this place in the tree. */
export function useLabelOf(): LabelOf {
  const formatterOf = useFormatterOf();
  const { other, total } = useText();
  return useMemo(() => labeller(formatterOf, { other, total }), [formatterOf, other, total]);
}

/** What `useLabelOf` gives, outside React. */
export function labeller(
  formatterOf: FormatterOf,
  text: Pick<DashboardText, 'other' | 'total'>,
): LabelOf {
  const writers = new WeakMap<ResultColumn, ReturnType<FormatterOf>>();
  return (row, column) => {
    const kind = rowKind(row, column.name);
    if (kind !== 'member') return text[kind];
    const write = writers.get(column) ?? formatterOf(column);
    writers.set(column, write);
    const value = row[column.name] ?? null;
    const { bucket } = column;
    if (bucket?.kind !== 'step' || value === null) return write(value);
    return bucketBounds(Number(value), bucket).map(write).join(' – ');
  };
}
