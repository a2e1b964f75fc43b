import { isRange } from '@imkit/engine';
import {
  counted,
  useFormatterOf,
  useText,
  type FormatterOf,
  type DashboardText,
} from '@imkit/frame';
import { useFilters, useInteractionManager } from '@imkit/hooks';
import { describeFilter, type InteractionManager, type StoredFilter } from '@imkit/manager';
import { useMemo } from 'react';

/** A filter in words, with what can be done to it. Both skins show these. */
export interface Chip {
  readonly filter: StoredFilter;
  readonly label: string;
  readonly operation: string;
  readonly values: readonly string[];
  /** The whole of it, such as "Country in France, Japan". */
  readonly sentence: string;
  readonly excludes: boolean;
  readonly toggle: () => void;
  readonly remove: () => void;
  readonly removeValue: (index: number) => void;
  /** Undefined for an operation that has no opposite. */
  readonly flip: (() => void) | undefined;
}

/** A sentence names this many values, and counts the rest. */
const SPOKEN_VALUES = 10;

/** The stored filters, as chips. */
export function useChips(): readonly Chip[] {
  const manager = useInteractionManager();
  const filters = useFilters();
  const text = useText();
  const formatterOf = useFormatterOf();
  return useMemo(
    () => filters.map((filter) => toChip(filter, manager, text, formatterOf)),
    [filters, manager, text, formatterOf],
  );
}

function toChip(
  filter: StoredFilter,
  manager: InteractionManager,
  text: DashboardText,
  formatterOf: FormatterOf,
): Chip {
  const described = describeFilter(filter, manager.engine);
  const { label } = described;
  const operation = text.operation(described.operation);
  const values = described.values.map((words, i) => {
    const value = isRange(filter.operation) ? filter.values[2 * i] : filter.values[i];
    return value === null ? text.noValue : value === '' ? text.emptyValue : words;
  });
  const more =
    values.length > SPOKEN_VALUES
      ? [text.moreValues(...counted(values.length - SPOKEN_VALUES, formatterOf))]
      : [];
  const flips = ['IN', 'NOT IN', 'EQUAL'].includes(filter.operation);
  return {
    filter,
    label,
    operation,
    values,
    sentence: `${label} ${operation} ${[...values.slice(0, SPOKEN_VALUES), ...more].join(', ')}`,
    excludes: filter.operation === 'NOT IN',
    // The filter and not its id, which changes if its provider is yet to give the field a label.
    toggle: () =>
      void (filter.disabled
        ? manager.enableFilter(filter)
        : manager.removeFilter(filter, { disable: true })),
    remove: () => void manager.removeFilter(filter),
    removeValue: (index) => void manager.removeFilterValue(filter, index),
    flip: flips ? () => void manager.flipFilter(filter) : undefined,
  };
}
