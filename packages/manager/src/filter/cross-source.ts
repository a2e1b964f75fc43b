import {
  bindFilter,
  fromWallClock,
  isoTime,
  isTime,
  parseTime,
  toWallClock,
  type Calendar,
  type Clock,
  type Field,
  type FieldType,
  type Filter,
  type Source,
  type Value,
} from '@imkit/engine';
import { isPick, kindsOf, type StoredFilter } from './stored-filter';

/** The field with a label. Of several, the one that also has the name. */
export function fieldLabelled(
  source: Source,
  label: string | undefined,
  name: string,
): Field | undefined {
  const named = source.fields.get(name);
  if (named?.label === label) return named;
  return [...source.fields.values()].find((field) => field.label === label);
}

/** Many visuals share a source, so each filter is translated for it once. */
const translations = new WeakMap<StoredFilter, WeakMap<Source, Filter | undefined>>();

/**
 * A stored filter in the terms of a source: on the field with its label, or else with its name.
 * There is none if the source has no such field, or if that field cannot hold the values.
 */
export function translate(
  filter: StoredFilter,
  source: Source,
  calendar: Calendar & Clock,
): Filter | undefined {
  let bySource = translations.get(filter);
  if (!bySource) translations.set(filter, (bySource = new WeakMap()));
  if (!bySource.has(source)) bySource.set(source, translateAnew(filter, source, calendar));
  return bySource.get(source);
}

function translateAnew(
  filter: StoredFilter,
  source: Source,
  calendar: Calendar & Clock,
): Filter | undefined {
  const named = source.fields.get(filter.field);
  const field =
    (source.name === filter.source ? named : undefined) ??
    fieldLabelled(source, filter.label, filter.field) ??
    fieldLabelled(source, filter.fieldLabel, filter.field) ??
    named;
  if (!field) return undefined;
  const values = valuesAs(field.untyped ? filter.type : field.type, filter, calendar.timeZone);
  const local = { field: field.name, operation: filter.operation, values };
  try {
    bindFilter(local, source, calendar);
    return local;
  } catch {
    return undefined;
  }
}

function valuesAs(type: FieldType, filter: StoredFilter, timeZone: string): readonly Value[] {
  if (type === filter.type) return filter.values;
  if (isTime(type) && isTime(filter.type)) {
    const hasStart = filter.operation === 'BETWEEN' || filter.operation.startsWith('GE');
    return filter.values.map((value, index) => {
      const isStart = isPick(filter) || (hasStart && index % 2 === 0);
      return timeAs(type, filter.type, value, timeZone, isStart);
    });
  }
  const isKey = type === 'string' && kindsOf(filter).includes('values');
  return isKey
    ? filter.values.map((value) => (value === null ? null : String(value)))
    : filter.values;
}

/** Moves a time between fields with and without a zone, so that it means the same calendar day. */
function timeAs(
  to: FieldType,
  from: FieldType,
  value: Value,
  timeZone: string,
  isStart: boolean,
): Value {
  const parsed = parseTime(value);
  if (!parsed) return value;
  const isInstant = from === 'timestamp' && parsed.type === 'timestamp';
  const reading = isoTime(isInstant ? toWallClock(parsed.time, timeZone) : parsed.time);
  const day = reading.slice(0, 10);
  const isDay = parsed.type === 'date' || (from === 'date' && reading.endsWith('00:00:00.000Z'));
  // A range that starts within a day includes that day.
  if (isDay || (to === 'date' && isStart)) return day;
  return to === 'timestamp' ? isoTime(fromWallClock(parsed.time, timeZone)) : reading;
}
