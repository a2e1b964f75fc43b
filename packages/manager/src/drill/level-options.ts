import type { Filter } from '@imkit/engine';
import { enabled, isNamed, isPick, type Filters } from '../filter/stored-filter';
import { isRecord } from '../plain-data';
import type { DrillLevel, LevelOptions } from './config';

/** The options of one level, given the filter chosen at the level above and all the others. */
export function levelOptions(
  level: DrillLevel,
  above: Filter | undefined,
  filters: Filters,
): LevelOptions {
  const { field: _field, default: defaults, prevFilterValue = {}, ...own } = level;
  return { ...own, ...defaults, ...optionsByValue(prevFilterValue, above, filters) };
}

function optionsByValue(
  byValue: LevelOptions,
  filter: Filter | undefined,
  filters: Filters,
): LevelOptions {
  if (!filter || !isPick(filter) || filter.values.length !== 1) return {};
  const key = String(filter.values[0]);
  const found = Object.hasOwn(byValue, key) ? byValue[key] : undefined;
  if (!isRecord(found)) return {};
  const { requires, ...options } = found;
  if (!isRecord(requires)) return options;
  const name = String(requires['filter']);
  const required = enabled(filters).find((each) => isNamed(each, name) && isPick(each));
  return { ...options, ...optionsByValue(requires, required, filters) };
}
