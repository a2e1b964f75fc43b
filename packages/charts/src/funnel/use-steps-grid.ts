import type { Result } from '@imkit/engine';
import { exportCellOf, useGrid, useLabelOf, useText } from '@imkit/frame';
import type { DerivedColumn, Step } from './steps';

/** Exports a chart's steps in the order in which it draws them, with what it derives from them. */
export function useStepsGrid(
  { columns, truncated }: Result,
  read: () => [steps: readonly Step[], derived: readonly DerivedColumn[]],
): void {
  const labelOf = useLabelOf();
  const text = useText();
  useGrid(() => {
    const [steps, derived] = read();
    const hasGroup = columns[0]?.role === 'group';
    const own = hasGroup ? columns.map(({ label }) => label) : ['', text.total];
    const lines = steps.map(({ row, name, measure }, i) => [
      hasGroup && !row.$totals ? exportCellOf(row, columns[0]!, labelOf) : name,
      ...(hasGroup ? columns.slice(1) : [measure]).map((column) =>
        exportCellOf(row, column, labelOf),
      ),
      ...derived.map(({ column, values }) => ({ column, value: values[i] ?? null })),
    ]);
    return { rows: [[...own, ...derived.map(({ column }) => column.label)], ...lines], truncated };
  });
}
