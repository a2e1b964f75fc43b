import { isoTime } from '../time/parse-time';
import { isTime, type FieldType } from './value';

/** Converts a scan value to result row form: ISO text for a time, and an array for a vector. */
export function toPublicValue<Stored>(value: Stored, type: FieldType | undefined): Stored | string {
  if (type === 'vector' && typeof value === 'string') return JSON.parse(value) as Stored;
  return type && isTime(type) && typeof value === 'number' ? isoTime(value) : value;
}
