import type { FieldOptions } from '@imkit/engine';
import { dateFields, DIGIT_DATE } from '../profile/digit-dates';
import type { ListedField, Profile } from '../profile/profile';
import { fieldsAs } from '../profile/role';
import { readableLabel } from '../profile/words';

const DIGITS = { useGrouping: false } as const;
const DEGREES = { maximumFractionDigits: 5 } as const;

/** Readable labels, and formats for numbers that are no quantities, where the source has none. */
export function fieldOptionsOf(
  listed: readonly ListedField[],
  profile: Profile,
): Record<string, FieldOptions> {
  const formats = new Map<string, Intl.NumberFormatOptions>();
  for (const { name, type } of fieldsAs(profile, 'year', 'id', 'category'))
    if (type === 'integer') formats.set(name, DIGITS);
  for (const { name } of fieldsAs(profile, 'latitude', 'longitude')) formats.set(name, DEGREES);

  const labels = listed.map(readableLabel);
  const options: Record<string, FieldOptions> = Object.fromEntries(
    listed.map((field, i) => {
      // Filters find their field by its label, so two fields must not come to share one.
      const isUnique = labels.indexOf(labels[i]!) === labels.lastIndexOf(labels[i]!);
      const format = field.format ?? formats.get(field.name);
      return [field.name, { label: isUnique ? labels[i] : field.label, format }];
    }),
  );
  // Dates take over the label of their digits, since titles and chips show the dates.
  const dates = dateFields(profile.fields);
  for (const { name, digits } of profile.fields) {
    if (digits === undefined) continue;
    const { label = digits, format = DIGITS } = options[digits]!;
    options[name] = { ...dates[name], label };
    options[digits] = { label: `${label} (${DIGIT_DATE})`, format };
  }
  return options;
}
