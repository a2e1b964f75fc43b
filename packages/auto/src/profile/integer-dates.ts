import { toDate, type FieldOptions } from '@imkit/engine';
import type { FieldProfile, SourceField } from './profile';
import { nameMatches } from './words';

/** The format of a date stored as an integer, such as 20240315. */
export const INTEGER_DATE_FORMAT = 'yyyyMMdd';

/** Whether a field's name and range suggest that its integers are dates such as 20240315. */
export function isIntegerDate(field: FieldProfile): boolean {
  const { type, range: [least, most] = [NaN, NaN] } = field;
  const isInRange = least >= 1900_01_01 && most <= 2100_12_31;
  return type === 'integer' && isInRange && nameMatches(field, /\b(date|day|created|updated)\b/);
}

/** The derived field that parses an integer field as dates. */
export function parsedDateField({
  name,
  label,
}: SourceField): SourceField & { readonly parsedFrom: string } {
  return { name: `${name} (date)`, label, type: 'date', parsedFrom: name };
}

/** The `fields` option that defines the parsed date fields among `fields`. */
export function dateFields(
  fields: readonly Pick<FieldProfile, 'name' | 'parsedFrom'>[],
): Record<string, FieldOptions> {
  return Object.fromEntries(
    fields.flatMap(({ name, parsedFrom }) =>
      parsedFrom === undefined ? [] : [[name, { value: toDate(parsedFrom, INTEGER_DATE_FORMAT) }]],
    ),
  );
}
