import type { Result } from '@imkit/engine';
import type { EChartsCoreOption } from 'echarts/core';

/** Options to lay over a chart's own, or a function that gives those to draw in their place. */
export type EChartsOverride =
  EChartsCoreOption | ((option: EChartsCoreOption, result: Result) => EChartsCoreOption);

/** A chart's option with a user's override. Neither is changed. */
export function override(
  option: EChartsCoreOption,
  changes: EChartsOverride | undefined,
  result: Result,
): EChartsCoreOption {
  if (!changes) return option;
  return typeof changes === 'function' ? changes(option, result) : mergeKeys(option, changes);
}

function mergeKeys(base: EChartsCoreOption, changes: EChartsCoreOption): EChartsCoreOption {
  const merged = Object.entries(changes).map(
    ([key, change]) => [key, merge(base[key], change)] as const,
  );
  return { ...base, ...Object.fromEntries(merged) };
}

/** An object goes over each of a list, such as every series, and a list of objects by position. */
function merge(base: unknown, change: unknown): unknown {
  if (isPlain(change)) {
    if (Array.isArray(base)) return base.map((each) => merge(each, change));
    return isPlain(base) ? mergeKeys(base, change) : change;
  }
  if (!Array.isArray(change) || change.length === 0 || !change.every(isPlain)) return change;
  const list = [base ?? []].flat();
  return [...change.map((each, i) => merge(list[i], each)), ...list.slice(change.length)];
}

/** An instance of a class, such as a gradient, is taken whole. */
function isPlain(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value?.constructor === Object;
}
