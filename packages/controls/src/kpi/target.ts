import { constant, didYouMean, ImkitError, Measure, quote, type Query } from '@imkit/engine';

/** The name of the measure that holds a KPI's target. */
export const TARGET = '(target)';

/** What a KPI aims at: a number, a measure, or the name of one of its measures. */
export type KpiTarget = number | string | Measure;

/** Separates a query's target from the measures that are shown as figures. */
export function splitTarget(
  query: Query,
  target: KpiTarget | undefined,
): [Query, Measure | undefined] {
  if (target === undefined || target instanceof Measure) return [query, target];
  if (Number.isFinite(target)) return [query, constant(target)];
  const { measures = {} } = query;
  const names = Object.keys(measures).slice(1);
  if (typeof target === 'string' && names.includes(target)) {
    const { [target]: measure, ...figures } = measures;
    return [{ ...query, measures: figures }, measure];
  }
  const message = `A Kpi cannot use ${quote(target)} as its target.${didYouMean(String(target), names)} Give a number, a measure, or the name of one of its measures after the first.`;
  throw new ImkitError('INVALID_OPTION', message);
}
