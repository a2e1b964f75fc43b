import { isTime, type FieldType } from '@imkit/engine';
import type { Translation } from './text';

/** The entries for the words that the engine writes in formatted values. */
export type ValueText = Pick<
  Translation,
  'noValue' | 'emptyValue' | 'trueValue' | 'falseValue' | 'quarter' | 'fiscalYear'
>;

/** Translates the English in formatted booleans, quarters and fiscal years, or lists of them. */
export function translateValue(formatted: string, type: FieldType, text: ValueText): string {
  if (type === 'boolean')
    return formatted.replace(/true|false/g, (word) =>
      word === 'true' ? text.trueValue : text.falseValue,
    );
  if (!isTime(type)) return formatted;
  return formatted.replace(
    /(?:Q(\d) )?(FY)?(\d+)/g,
    (_, quarter: string | undefined, fiscal: string | undefined, digits: string) => {
      const year = fiscal ? text.fiscalYear(digits) : digits;
      return quarter ? text.quarter(quarter, year) : year;
    },
  );
}
