import { createFormatter, type Formattable, type Locale, type Value } from '@imkit/engine';
import { useInteractionManager } from '@imkit/hooks';
import { useMemo } from 'react';
import { useText } from './text-provider';
import { translateValue, type ValueText } from './translate-value';

/** Returns the formatter for a column's values. */
export type FormatterOf = (column: Formattable) => (value: Value) => string;

/**
 * Formatters in the engine's locale. They are cached, since `Intl` formatters are slow to create.
 */
export function useFormatterOf(): FormatterOf {
  const { engine } = useInteractionManager();
  const { noValue, emptyValue, trueValue, falseValue, quarter, fiscalYear } = useText();
  return useMemo(
    () =>
      createFormatterOf(engine, {
        noValue,
        emptyValue,
        trueValue,
        falseValue,
        quarter,
        fiscalYear,
      }),
    [engine, noValue, emptyValue, trueValue, falseValue, quarter, fiscalYear],
  );
}

/** The equivalent of `useFormatterOf` for use outside React. */
export function createFormatterOf(locale: Locale, text: ValueText): FormatterOf {
  const cache = new Map<string, (value: Value) => string>();
  return (column) => {
    const key = JSON.stringify([
      column.type,
      column.bucket,
      column.format,
      column.granularity,
      column.list,
    ]);
    const formatValue = cache.get(key) ?? createFormatter(column, locale);
    cache.set(key, formatValue);
    return (value) =>
      value === null
        ? text.noValue
        : value === ''
          ? text.emptyValue
          : translateValue(formatValue(value), column.type, text);
  };
}

/** A count as the two arguments that `DashboardText` entries take: the number and its text. */
export function countArgs(
  count: number,
  formatterOf: FormatterOf,
): [count: number, written: string] {
  return [count, formatterOf({ type: 'integer' })(count)];
}
