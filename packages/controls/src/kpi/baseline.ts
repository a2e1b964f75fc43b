import {
  ImkitError,
  onBranch,
  quote,
  timeOffset,
  type OffsetOptions,
  type Query,
} from '@imkit/engine';
import type { DashboardText } from '@imkit/frame';

/** What a figure is compared with: another period, or another branch. */
export type Baseline = OffsetOptions | { readonly branch: string };

/** Ends the name of a measure in the earlier period, or on the other branch. */
export const BEFORE = ' (before)';

/** Adds to each measure its value at a baseline. */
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
  const others = Object.entries(query.measures ?? {}).map(([name, measure]) => {
    const label = measure.display.label ?? name;
    // The figure covers all the years that are picked, so the earlier value must too.
    const other =
      'branch' in baseline
        ? onBranch(measure, baseline.branch).label(`${label} (${baseline.branch})`)
        : timeOffset(measure, { ...baseline, years: baseline.years ?? 'all' }).label(
            text.compared(label, baseline.offset),
          );
    return [name + BEFORE, other] as const;
  });
  return { ...query, measures: { ...query.measures, ...Object.fromEntries(others) } };
}
