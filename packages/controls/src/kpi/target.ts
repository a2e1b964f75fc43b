import { didYouMean, ImkitError, Measure, quote, type Query } from '@imkit/engine';
import type { KpiProps } from './kpi-props';

/** The name of the measure that holds a KPI's target. */
export const TARGET = '(target)';

/** Separates a target's measure from those that are shown as figures. A number needs none. */
export function splitTarget(
  query: Query,
  target: KpiProps['target'],
): [Query, Measure | undefined] {
  if (target === undefined || target instanceof Measure) return [query, target];
  if (Number.isFinite(target)) return [query, undefined];
  const { measures = {} } = query;
  const names = Object.keys(measures).slice(1);
  if (typeof target === 'string' && names.includes(target)) {
    const { [target]: measure, ...figures } = measures;
    return [{ ...query, measures: figures }, measure];
  }
  const message = `A Kpi cannot use ${quote(target)} as its target.${didYouMean(String(target), names)} Give a number, a measure, or the name of one of its measures after the first.`;
  throw new ImkitError('INVALID_OPTION', message);
}
