import { isNumeric, isTime } from '@imkit/engine';
import { isIntegerDate } from './integer-dates';
import type { FieldProfile, Profile } from './profile';
import { nameMatches } from './words';

/**
 * How a field can be used. A `scale` has a few ordered numbers, and a `name` is nearly unique per
 * row.
 */
export type Role =
  | 'time'
  | 'year'
  | 'quantity'
  | 'scale'
  | 'category'
  | 'name'
  | 'text'
  | 'id'
  | 'latitude'
  | 'longitude'
  | 'none';

const ID =
  /\b(id|identifier|identification|uuid|guid|key|code|zip|zipcode|postcode|fips|phone|sku|isbn|url|no|nr)$|^id\b/;
const SERIAL = /\b(order|invoice|account|serial|record|flight|row) (number|num)$|^(index|#)$/;
const YEAR = /\b(year|yr|season)\b/;
const EPOCH = /\b(time|timestamp|date|created|updated)\b/;
const CALENDAR = /^(month|week|weekday|day|hour|quarter)\b/;
const ADDITIVE =
  /\b(amount|sales|revenue|profit|costs?|spend|total|count|quantity|qty|units|volume|gross|budget|people|deaths|cases|votes|visits|clicks|orders|receipts)\b/;
const AVERAGED = /\b(rate|ratio|per|avg|average|mean|median|percent|pct|share)\b|%/;
/** Matches per-item amounts, such as a price, unless the name also says "total". */
const PER_ITEM = /^(?!.*\btotal\b).*\b(unit|price)\b/;

const MAX_SCALE_VALUES = 12;
const MAX_NAME_LENGTH = 60;

/** Infers a field's role from its type, name and statistics. */
export function roleOf(field: FieldProfile, rows: number): Role {
  const { type, distinct, nonNull, length = 0 } = field;
  if (distinct < 2 || nonNull < rows / 20) return 'none';
  if (isTime(type)) return 'time';
  const repeats = nonNull >= 2 * distinct;
  if (nameMatches(field, ID) || nameMatches(field, SERIAL))
    return repeats && (distinct <= MAX_SCALE_VALUES || type === 'string') ? 'category' : 'id';
  if (isNumeric(type)) return numericRole(field, rows);
  if (length > MAX_NAME_LENGTH) return 'text';
  return repeats || type === 'boolean' ? 'category' : 'name';
}

function numericRole(field: FieldProfile, rows: number): Role {
  const { type, distinct, nonNull, range: [least, most] = [NaN, NaN] } = field;
  const within = (from: number, to: number): boolean => least >= from && most <= to;
  if (!within(-Number.MAX_SAFE_INTEGER, Number.MAX_SAFE_INTEGER) && type === 'integer') return 'id';
  if (!Number.isFinite(most - least)) return 'none';
  if (nameMatches(field, /\b(lat|latitude)\b/) && within(-90, 90)) return 'latitude';
  if (nameMatches(field, /\b(lon|lng|long|longitude)\b/) && within(-180, 360)) return 'longitude';
  if (isIntegerDate(field) || (nameMatches(field, EPOCH) && least > 1e7)) return 'none';
  if (type !== 'integer' || isAdditive(field)) return 'quantity';
  if (nameMatches(field, YEAR) ? within(1000, 2200) : within(1900, 2100)) return 'year';
  if (distinct === rows && most - least + 1 === rows && rows > 3) return 'id';
  const steps = nameMatches(field, CALENDAR) ? 54 : MAX_SCALE_VALUES;
  return distinct <= steps && nonNull >= 3 * distinct ? 'scale' : 'quantity';
}

/**
 * Whether summing the field is meaningful. False when in doubt, because a mean is always a safe
 * choice.
 */
export function isAdditive(field: FieldProfile): boolean {
  if (field.format?.style === 'percent' || nameMatches(field, AVERAGED)) return false;
  return nameMatches(field, ADDITIVE) && !nameMatches(field, PER_ITEM);
}

/** The fields that have one of `roles`, in the source's order. */
export function fieldsWithRole(
  { rows, fields }: Profile,
  ...roles: readonly Role[]
): FieldProfile[] {
  return fields.filter((field) => roles.includes(roleOf(field, rows)));
}

/** The first time field, or else year field, that has enough distinct values for a line chart. */
export function timeOf(profile: Profile): FieldProfile | undefined {
  const times = [...fieldsWithRole(profile, 'time'), ...fieldsWithRole(profile, 'year')];
  return times.find(({ distinct }) => distinct > 2);
}

/** The fields with the role `name`. Those called "name" or "title" come first. */
export function namesOf(profile: Profile): FieldProfile[] {
  const rank = (field: FieldProfile): number => Number(!nameMatches(field, /\b(name|title)$/));
  return fieldsWithRole(profile, 'name').sort((a, b) => rank(a) - rank(b));
}

/** The quantity fields: additive ones first, and nearly constant or mostly null ones last. */
export function quantitiesOf(profile: Profile): FieldProfile[] {
  const rank = (field: FieldProfile): number =>
    isNearlyConstant(field) || field.nonNull < profile.rows / 2 ? 2 : isAdditive(field) ? 0 : 1;
  return fieldsWithRole(profile, 'quantity').sort((a, b) => rank(a) - rank(b));
}

/** Whether the 10th and 90th percentiles are equal, so that most rows have the same value. */
export function isNearlyConstant({ middleRange }: FieldProfile): boolean {
  return middleRange !== undefined && middleRange[0] === middleRange[1];
}
