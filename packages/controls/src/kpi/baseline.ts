import { onBranch, timeOffset, type Query } from '@imkit/engine';
import type { Baseline, DashboardText } from '@imkit/frame';

/** The suffix of the measures that hold baseline values. */
export const BASELINE_SUFFIX = ' (before)';

/** Adds a second measure for each of the query's measures, with its value at the baseline. */
export function withBaseline(
  query: Query,
  baseline: Baseline | undefined,
  text: DashboardText,
): Query {
  if (!baseline) return query;
  const baselineMeasures = Object.entries(query.measures ?? {}).map(([name, measure]) => {
    const label = measure.display.label ?? name;
    // The KPI aggregates all the filtered years, so the baseline must too.
    const baselineMeasure =
      'branch' in baseline
        ? onBranch(measure, baseline.branch).label(`${label} (${baseline.branch})`)
        : timeOffset(measure, { ...baseline, years: baseline.years ?? 'all' }).label(
            text.compared(label, baseline.offset),
          );
    return [name + BASELINE_SUFFIX, baselineMeasure] as const;
  });
  return { ...query, measures: { ...query.measures, ...Object.fromEntries(baselineMeasures) } };
}
