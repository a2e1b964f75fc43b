import type { ResultColumn, Row } from '@imkit/engine';
import { columnNamed, useFormatterOf, useLabelOf, type ContentProps } from '@imkit/frame';
import { useInteractionManager } from '@imkit/hooks';
import { useMemo } from 'react';
import { describeRow, nameOf } from '../mark/describe-row';
import type { Size } from '../mark/mark';
import { createColorOf } from '../theme/chart-colors';
import type { ChartTheme } from '../theme/read-theme';
import { fixedColors, type ValueColors } from '../theme/value-colors';
import type { VisualFrameState } from './visual-frame-state';

/** Builds what a `VisualFrame` gives its child. */
export function useFrameState(
  { visual, result, title, events }: ContentProps<unknown>,
  size: Size,
  theme: ChartTheme,
  valueColors: readonly ValueColors[],
): VisualFrameState {
  const manager = useInteractionManager();
  const cellLabelOf = useLabelOf();
  const formatterOf = useFormatterOf();
  const { selection, isSelected } = visual;
  // These keep their identity between renders, since a chart library may redraw when one changes.
  const data = useMemo(() => {
    const { rows, columns } = result;
    const groups = columns.filter(({ role }) => role === 'group');
    const named = (name: unknown, others: readonly ResultColumn[]): readonly ResultColumn[] =>
      // As the callback of `map`, a function gets an index in place of the name.
      typeof name === 'string' ? [columnNamed(name, columns)] : others;
    const colorOf = createColorOf(manager, theme, mixRgb, rows, fixedColors(valueColors, theme));
    return {
      rows,
      groups,
      measures: columns.filter(({ role }) => role === 'measure'),
      labelOf: (row, group) =>
        named(group, groups)
          .map((column) => cellLabelOf(row, column))
          .join(' · '),
      format: (name, value, options) => {
        const column = columnNamed(name, columns);
        const changed = options ? { ...column, format: { ...column.format, ...options } } : column;
        return formatterOf(changed)(value ?? null);
      },
      colorOf: (row, group) => colorOf(row, named(group, groups.slice(0, 1))),
    } satisfies Partial<VisualFrameState>;
  }, [result, theme, valueColors, manager, cellLabelOf, formatterOf]);
  const indexOf = useMemo(() => createRowIndex(result.rows, data.groups), [result, data]);

  const isDimmed = (row: Row): boolean => selection.length > 0 && !isSelected(row);
  return {
    ...{ ...data, ...size, result, visual, title, theme, isDimmed },
    markProps: (row) => ({
      role: 'button',
      tabIndex: 0,
      'aria-label': nameOf(describeRow(row, result.columns, cellLabelOf)),
      'aria-pressed': isSelected(row),
      'data-imkit-mark': indexOf(row),
      'data-dimmed': isDimmed(row),
    }),
    clickMark: (row, event) => events.click(row, event),
  };
}

/** Finds a row's index. A library may hand back a copy of the row, which is found by its groups. */
function createRowIndex(
  rows: readonly Row[],
  groups: readonly ResultColumn[],
): (row: Row) => number {
  const keyOf = (row: Row): string =>
    JSON.stringify([
      groups.map(({ name }) => row[name]),
      row.$totals,
      Object.keys(row.$other ?? {}),
    ]);
  const indexes = new Map<Row | string, number>();
  rows.forEach((row, i) => indexes.set(row, i).set(keyOf(row), i));
  return (row) => indexes.get(row) ?? indexes.get(keyOf(row)) ?? -1;
}

/** Blends two `rgb()` colours. Any other, as in jsdom, is left as it is. */
function mixRgb(from: string, to: string, amount: number): string {
  if (!from.startsWith('rgb')) return from;
  const [a = [], b = []] = [from, to].map((color) => color.match(/[\d.]+/g)?.map(Number));
  const channel = (i: number): number => (a[i] ?? 1) * (1 - amount) + (b[i] ?? 1) * amount;
  return `rgba(${[0, 1, 2].map((i) => Math.round(channel(i))).join()},${channel(3)})`;
}
