import type { Result } from '@imkit/engine';
import type { EChartsCoreOption } from 'echarts/core';

/**
 * ECharts options to merge into a chart's own, or a function that returns the options to draw.
 * Where the chart has a list, such as `series`, an object is merged into every item, and a list is
 * merged by index.
 */
export type EChartsOverride =
  EChartsCoreOption | ((option: EChartsCoreOption, result: Result) => EChartsCoreOption);

/** Applies a user's override to a chart's option, without mutating either. */
export function override(
  option: EChartsCoreOption,
  changes: EChartsOverride | undefined,
  result: Result,
): EChartsCoreOption {
  if (!changes) return option;
  const changed =
    typeof changes === 'function' ? changes(option, result) : mergeKeys(option, changes);
  return withoutStraySeries(changed, seriesOf(option).length);
}

/** Drops the changes meant for series that the chart lacks at the moment, as when it has no rows. */
function withoutStraySeries(option: EChartsCoreOption, ownCount: number): EChartsCoreOption {
  const all = seriesOf(option);
  const series = all.filter((each, i) => i < ownCount || !isPlain(each) || each.type);
  return series.length === all.length ? option : { ...option, series };
}

function seriesOf(option: EChartsCoreOption): unknown[] {
  return [option.series ?? []].flat();
}

function mergeKeys(base: EChartsCoreOption, changes: EChartsCoreOption): EChartsCoreOption {
  const merged = Object.entries(changes).map(
    ([key, change]) => [key, merge(base[key], change)] as const,
  );
  return { ...base, ...Object.fromEntries(merged) };
}

/** Merges an object into every item of a list, and a list of objects by index. */
function merge(base: unknown, change: unknown): unknown {
  if (isPlain(change)) {
    if (Array.isArray(base)) return base.map((each) => merge(each, change));
    return isPlain(base) ? mergeKeys(base, change) : change;
  }
  if (!Array.isArray(change) || change.length === 0 || !change.every(isPlain)) return change;
  const list = [base ?? []].flat();
  return [...change.map((each, i) => merge(list[i], each)), ...list.slice(change.length)];
}

/** Whether a value is a plain object. A class instance, such as a gradient, is never merged. */
export function isPlain(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value?.constructor === Object;
}
