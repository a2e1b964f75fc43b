import type { FieldOptions } from '@imkit/engine';
import { dateFields, INTEGER_DATE_FORMAT } from '../profile/integer-dates';
import type { SourceField, Profile } from '../profile/profile';
import { fieldsWithRole } from '../profile/role';
import { readableLabel } from '../profile/words';

const UNGROUPED = { useGrouping: false } as const;
const DEGREES = { maximumFractionDigits: 5 } as const;

/**
 * Readable labels, and formats for years, ids, codes and coordinates, where the source defines
 * none.
 */
export function fieldOptionsOf(
  sourceFields: readonly SourceField[],
  profile: Profile,
): Record<string, FieldOptions> {
  const formats = new Map<string, Intl.NumberFormatOptions>();
  for (const { name, type } of fieldsWithRole(profile, 'year', 'id', 'category'))
    if (type === 'integer') formats.set(name, UNGROUPED);
  for (const { name } of fieldsWithRole(profile, 'latitude', 'longitude'))
    formats.set(name, DEGREES);

  const labels = sourceFields.map(readableLabel);
  const options: Record<string, FieldOptions> = Object.fromEntries(
    sourceFields.map((field, i) => {
      // Filters are matched to fields by label, so labels must stay unique.
      const isUnique = labels.indexOf(labels[i]!) === labels.lastIndexOf(labels[i]!);
      const format = field.format ?? formats.get(field.name);
      return [field.name, { label: isUnique ? labels[i] : field.label, format }];
    }),
  );
  // A parsed date field takes the label of its integer field, since titles and chips show the
  // dates.
  const dates = dateFields(profile.fields);
  for (const { name, parsedFrom } of profile.fields) {
    if (parsedFrom === undefined) continue;
    const { label = parsedFrom, format = UNGROUPED } = options[parsedFrom]!;
    options[name] = { ...dates[name], label };
    options[parsedFrom] = { label: `${label} (${INTEGER_DATE_FORMAT})`, format };
  }
  return options;
}
