import type { Result, Row, Value } from '@imkit/engine';
import { defaultText, type DashboardText, type LabelOf } from '@imkit/frame';
import { stepsOf, type DerivedColumn, type Step, type StepOrder } from '../funnel/steps';

/** A step with the running total before and after it. The total's bar runs from zero. */
export interface WaterfallBar extends Step {
  readonly kind: 'rise' | 'fall' | 'total';
  readonly from: number;
  readonly to: number;
}

/** Which bars a waterfall has. */
export interface WaterfallLayout {
  readonly order?: StepOrder | undefined;
  /** The name of the total's bar, or false for none. */
  readonly total: string | false;
}

/** Accumulates the steps of a result, and appends their total. */
export function waterfallBars(
  result: Result,
  labelOf: LabelOf,
  { order, total }: WaterfallLayout,
): WaterfallBar[] {
  let [level, largest] = [0, 0];
  const bars = stepsOf(result, labelOf, order, true).map((step): WaterfallBar => {
    const from = level;
    level += step.amount;
    largest = Math.max(largest, Math.abs(step.amount));
    // Steps that cancel out, as 0.1, 0.2 and -0.3 do, leave a rounding error in place of zero.
    if (Math.abs(level) < largest * 1e-14) level = 0;
    return { ...step, kind: step.amount < 0 ? 'fall' : 'rise', from, to: level };
  });
  const [first] = bars;
  if (!first || total === false) return bars;
  const { group } = first;
  const measure = group ? first.measure : { ...first.measure, name: '$total', label: total };
  const cells: Record<string, Value> = {
    ...(group ? { [group.name]: null } : first.row),
    [measure.name]: level,
  };
  const row: Row = Object.assign(cells, group && { $totals: [group.name] });
  return [
    ...bars,
    { name: total, row, measure, group, amount: level, kind: 'total', from: 0, to: level },
  ];
}

/** The running total after each bar but the last, which is the total itself. */
export function runningTotals(
  bars: readonly WaterfallBar[],
  { runningTotal = defaultText.runningTotal }: DashboardText,
): DerivedColumn {
  const format = bars[0]?.measure.format;
  return {
    column: { name: runningTotal, label: runningTotal, role: 'measure', type: 'number', format },
    values: bars.map(({ kind, to }) => (kind === 'total' ? null : to)),
  };
}
