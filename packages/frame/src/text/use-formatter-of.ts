import { createFormatter, type Formattable, type Locale, type Value } from '@imkit/engine';
import { useInteractionManager } from '@imkit/hooks';
import { useMemo } from 'react';
import type { DashboardText } from './text';
import { useText } from './text-provider';

/** Gives the function that writes a column's values. */
export type FormatterOf = (column: Formattable) => (value: Value) => string;

/** Formatters in the engine's locale. They are kept, as `Intl` is slow to make one per frame. */
export function useFormatterOf(): FormatterOf {
  const { engine } = useInteractionManager();
  const { noValue, emptyValue } = useText();
  return useMemo(() => formatters(engine, { noValue, emptyValue }), [engine, noValue, emptyValue]);
}

/** What `useFormatterOf` gives, outside React. */
export function formatters(
  locale: Locale,
  text: Pick<DashboardText, 'noValue' | 'emptyValue'>,
): FormatterOf {
  const made = new Map<string, (value: Value) => string>();
  return (column) => {
    const key = JSON.stringify([column.type, column.bucket, column.format, column.granularity]);
    const write = made.get(key) ?? createFormatter(column, locale);
    made.set(key, write);
    return (value) =>
      value === null ? text.noValue : value === '' ? text.emptyValue : write(value);
  };
}

/** A count as the entries of `DashboardText` take it: the number, and then as it is written. */
export function counted(count: number, formatterOf: FormatterOf): [count: number, written: string] {
  return [count, formatterOf({ type: 'integer' })(count)];
}
