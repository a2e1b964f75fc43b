import { toDate, type FieldOptions } from '@imkit/engine';
import type { FieldProfile, ListedField } from './profile';
import { isNamed } from './words';

/** How a number such as 20240315 spells a date. */
export const DIGIT_DATE = 'yyyyMMdd';

/** Whether a field's name and extremes say that its integers spell dates. */
export function spellsDates(field: FieldProfile): boolean {
  const { type, range: [least, most] = [NaN, NaN] } = field;
  const isInRange = least >= 1900_01_01 && most <= 2100_12_31;
  return type === 'integer' && isInRange && isNamed(field, /\b(date|day|created|updated)\b/);
}

/** The field that reads the digits of another as dates. */
export function asDates({ name, label }: ListedField): ListedField & { readonly digits: string } {
  return { name: `${name} (date)`, label, type: 'date', digits: name };
}

/** What a query must add to its source, to use those of some fields that are read from digits. */
export function dateFields(
  fields: readonly Pick<FieldProfile, 'name' | 'digits'>[],
): Record<string, FieldOptions> {
  return Object.fromEntries(
    fields.flatMap(({ name, digits }) =>
      digits === undefined ? [] : [[name, { value: toDate(digits, DIGIT_DATE) }]],
    ),
  );
}
