import {
  ImkitError,
  onBranch,
  quote,
  timeOffset,
  type OffsetOptions,
  type Query,
} from '@imkit/engine';
import type { DashboardText } from '@imkit/frame';

/** What a KPI is compared with: another period, or another branch. */
export type Baseline = OffsetOptions | { readonly branch: string };

/** The suffix of the measures that hold baseline values. */
export const BASELINE_SUFFIX = ' (before)';

/** Adds a second measure for each of the query's measures, with its value at the baseline. */
export function withBaseline(
  query: Query,
  baseline: Baseline | undefined,
  text: DashboardText,
): Query {
  if (!baseline) return query;
  if (typeof baseline !== 'object') {
    const message = `A Kpi cannot compare by ${quote(baseline)}. Give { using: "date", offset: "-1 month" }, or { branch }.`;
    throw new ImkitError('INVALID_OPTION', message);
  }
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
