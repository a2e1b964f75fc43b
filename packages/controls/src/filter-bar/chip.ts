import { isRange } from '@imkit/engine';
import { useText, type DashboardText } from '@imkit/frame';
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
  return useMemo(
    () => filters.map((filter) => toChip(filter, manager, text)),
    [filters, manager, text],
  );
}

function toChip(filter: StoredFilter, manager: InteractionManager, text: DashboardText): Chip {
  const { id, disabled } = filter;
  const described = describeFilter(filter, manager.engine);
  const { label } = described;
  const operation = text.operation(described.operation);
  const values = described.values.map((words, i) => {
    const value = isRange(filter.operation) ? filter.values[2 * i] : filter.values[i];
    return value === null ? text.noValue : value === '' ? text.emptyValue : words;
  });
  const more =
    values.length > SPOKEN_VALUES ? [text.moreValues(values.length - SPOKEN_VALUES)] : [];
  const flips = ['IN', 'NOT IN', 'EQUAL'].includes(filter.operation);
  return {
    filter,
    label,
    operation,
    values,
    sentence: `${label} ${operation} ${[...values.slice(0, SPOKEN_VALUES), ...more].join(', ')}`,
    excludes: filter.operation === 'NOT IN',
    toggle: () =>
      void (disabled ? manager.enableFilter(id) : manager.removeFilter(id, { disable: true })),
    remove: () => void manager.removeFilter(id),
    removeValue: (index) => void manager.removeFilterValue(id, index),
    flip: flips ? () => void manager.flipFilter(id) : undefined,
  };
}
