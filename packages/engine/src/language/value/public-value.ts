import { isoTime } from '../time/parse-time';
import { isTime, type FieldType } from './value';

/** A value as result rows and users' functions have it: a time as text, and a vector as an array. */
export function toPublicValue<Stored>(value: Stored, type: FieldType | undefined): Stored | string {
  if (type === 'vector' && typeof value === 'string') return JSON.parse(value) as Stored;
  return type && isTime(type) && typeof value === 'number' ? isoTime(value) : value;
}
