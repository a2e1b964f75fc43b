import { defaultText, type DashboardText } from '@imkit/frame';
import type { DerivedColumn, Step } from './steps';

const PERCENT = { style: 'percent', maximumFractionDigits: 1 } as const;

/** Each stage as a share of the first, and of the previous. A negative stage or a base of zero gives none. */
export function conversionsOf(
  steps: readonly Step[],
  {
    ofFirstStage = defaultText.ofFirstStage,
    ofPreviousStage = defaultText.ofPreviousStage,
  }: DashboardText,
): [ofFirst: DerivedColumn, ofPrevious: DerivedColumn] {
  const against = (label: string, baseOf: (index: number) => Step | undefined): DerivedColumn => ({
    column: { name: label, label, role: 'measure', type: 'number', format: PERCENT },
    values: steps.map(({ amount }, i) => {
      const base = baseOf(i)?.amount ?? 0;
      return base > 0 && amount >= 0 ? amount / base : null;
    }),
  });
  return [against(ofFirstStage, () => steps[0]), against(ofPreviousStage, (i) => steps[i - 1])];
}
