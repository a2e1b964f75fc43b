import type { Filter } from '@imkit/engine';
import { enabled, isPick } from '../filter/stored-filter';
import { isRecord } from '../plain-data';
import type { DrillLevel, LevelOptions } from './config';
import type { DrillContext } from './position';

/** The options of one level, given the filter chosen at the level above and all the others. */
export function levelOptions(
  level: DrillLevel,
  above: Filter | undefined,
  context: DrillContext,
): LevelOptions {
  const { field: _field, default: defaults, prevFilterValue = {}, ...own } = level;
  return { ...own, ...defaults, ...optionsByValue(prevFilterValue, above, context) };
}

function optionsByValue(
  byValue: LevelOptions,
  filter: Filter | undefined,
  context: DrillContext,
): LevelOptions {
  if (!filter || !isPick(filter) || filter.values.length !== 1) return {};
  const key = String(filter.values[0]);
  const found = Object.hasOwn(byValue, key) ? byValue[key] : undefined;
  if (!isRecord(found)) return {};
  const { requires, ...options } = found;
  if (!isRecord(requires)) return options;
  const name = String(requires['filter']);
  const required = enabled(context.filters).find(
    (each) => context.sources.refersTo(name, each) && isPick(each),
  );
  return { ...options, ...optionsByValue(requires, required, context) };
}
