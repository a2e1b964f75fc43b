import {
  bindFilter,
  fromWallClock,
  isoTime,
  isTime,
  parseTime,
  toWallClock,
  type Calendar,
  type Clock,
  type FieldType,
  type Filter,
  type Source,
  type Value,
} from '@imkit/engine';
import { baseFilterOf } from './base-filter';
import { matchingField } from './match-field';
import { isPick, kindsOf, type StoredFilter } from './stored-filter';

/** A stored filter, paired with its equivalent on the fields of one source. */
export interface MappedFilter {
  readonly stored: StoredFilter;
  readonly mapped: Filter;
}

/** Many visuals share a source, so each filter's mapping is cached per source. */
const mappingCache = new WeakMap<StoredFilter, WeakMap<Source, Filter | undefined>>();

/**
 * Maps a stored filter to a source's field, or to the field that a derived one depends on. Returns
 * undefined if the source has neither, or if that field cannot hold the values.
 */
export function mapToSource(
  filter: StoredFilter,
  source: Source,
  calendar: Calendar & Clock,
): Filter | undefined {
  let bySource = mappingCache.get(filter);
  if (!bySource) mappingCache.set(filter, (bySource = new WeakMap()));
  if (!bySource.has(source)) bySource.set(source, computeMapping(filter, source, calendar));
  return bySource.get(source);
}

function computeMapping(
  filter: StoredFilter,
  source: Source,
  calendar: Calendar & Clock,
): Filter | undefined {
  const field = matchingField(filter, source);
  if (!field) {
    const base = baseFilterOf(filter);
    return base && computeMapping(base, source, calendar);
  }
  const values = valuesAs(field.untyped ? filter.type : field.type, filter, calendar.timeZone);
  const { operation, match } = filter;
  const mapped = { field: field.name, operation, values, ...(match && { match }) };
  try {
    bindFilter(mapped, source, calendar);
    return mapped;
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

/** Converts a time between fields with and without a zone, keeping its calendar day. */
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
  const wallClock = isoTime(isInstant ? toWallClock(parsed.time, timeZone) : parsed.time);
  const day = wallClock.slice(0, 10);
  const isDay = parsed.type === 'date' || (from === 'date' && wallClock.endsWith('00:00:00.000Z'));
  // A range that starts within a day includes that day.
  if (isDay || (to === 'date' && isStart)) return day;
  return to === 'timestamp' ? isoTime(fromWallClock(parsed.time, timeZone)) : wallClock;
}
