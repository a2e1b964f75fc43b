import { isNumeric, isTime } from '@imkit/engine';
import { spellsDates } from './digit-dates';
import type { FieldProfile, Profile } from './profile';
import { isNamed } from './words';

/** What a field is good for. A `scale` has a few ordered numbers, and a `name` one row or so each. */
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
/** A price is that of one thing, unless it is called a total. */
const OF_ONE = /^(?!.*\btotal\b).*\b(unit|price)\b/;

const MOST_STEPS = 12;
const LONGEST_NAME = 60;

/** What a field is good for, by its type, its name and its values. */
export function roleOf(field: FieldProfile, rows: number): Role {
  const { type, distinct, filled, length = 0 } = field;
  if (distinct < 2 || filled < rows / 20) return 'none';
  if (isTime(type)) return 'time';
  const repeats = filled >= 2 * distinct;
  if (isNamed(field, ID) || isNamed(field, SERIAL))
    return repeats && (distinct <= MOST_STEPS || type === 'string') ? 'category' : 'id';
  if (isNumeric(type)) return numericRole(field, rows);
  if (length > LONGEST_NAME) return 'text';
  return repeats || type === 'boolean' ? 'category' : 'name';
}

function numericRole(field: FieldProfile, rows: number): Role {
  const { type, distinct, filled, range: [least, most] = [NaN, NaN] } = field;
  const within = (from: number, to: number): boolean => least >= from && most <= to;
  if (!within(-Number.MAX_SAFE_INTEGER, Number.MAX_SAFE_INTEGER) && type === 'integer') return 'id';
  if (!Number.isFinite(most - least)) return 'none';
  if (isNamed(field, /\b(lat|latitude)\b/) && within(-90, 90)) return 'latitude';
  if (isNamed(field, /\b(lon|lng|long|longitude)\b/) && within(-180, 360)) return 'longitude';
  if (spellsDates(field) || (isNamed(field, EPOCH) && least > 1e7)) return 'none';
  if (type !== 'integer' || isAdditive(field)) return 'quantity';
  if (isNamed(field, YEAR) ? within(1000, 2200) : within(1900, 2100)) return 'year';
  if (distinct === rows && most - least + 1 === rows && rows > 3) return 'id';
  const steps = isNamed(field, CALENDAR) ? 54 : MOST_STEPS;
  return distinct <= steps && filled >= 3 * distinct ? 'scale' : 'quantity';
}

/** Whether a sum of the field means something. When in doubt it does not: a mean is never absurd. */
export function isAdditive(field: FieldProfile): boolean {
  if (field.format?.style === 'percent' || isNamed(field, AVERAGED)) return false;
  return isNamed(field, ADDITIVE) && !isNamed(field, OF_ONE);
}

/** The fields that have any of some roles, in the source's order. */
export function fieldsAs({ rows, fields }: Profile, ...roles: readonly Role[]): FieldProfile[] {
  return fields.filter((field) => roles.includes(roleOf(field, rows)));
}

/** The first field of times, or else of years, that has enough values to draw a line through. */
export function timeOf(profile: Profile): FieldProfile | undefined {
  const times = [...fieldsAs(profile, 'time'), ...fieldsAs(profile, 'year')];
  return times.find(({ distinct }) => distinct > 2);
}

/** The fields that name rows, with those that say so first. */
export function namesOf(profile: Profile): FieldProfile[] {
  const rank = (field: FieldProfile): number => Number(!isNamed(field, /\b(name|title)$/));
  return fieldsAs(profile, 'name').sort((a, b) => rank(a) - rank(b));
}

/** The quantities, with those that add up first, and those that are flat or half empty last. */
export function quantitiesOf(profile: Profile): FieldProfile[] {
  const rank = (field: FieldProfile): number =>
    isFlat(field) || field.filled < profile.rows / 2 ? 2 : isAdditive(field) ? 0 : 1;
  return fieldsAs(profile, 'quantity').sort((a, b) => rank(a) - rank(b));
}

/** Whether most rows have one and the same value. */
export function isFlat({ bulk }: FieldProfile): boolean {
  return bulk !== undefined && bulk[0] === bulk[1];
}
