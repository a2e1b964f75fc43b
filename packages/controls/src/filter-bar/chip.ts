import { isRange } from '@imkit/engine';
import {
  countArgs,
  translateValue,
  useFormatterOf,
  useText,
  type FormatterOf,
  type Translation,
} from '@imkit/frame';
import { useFilters, useInteractionManager } from '@imkit/hooks';
import { describeFilter, type InteractionManager, type StoredFilter } from '@imkit/manager';
import { useCallback, useEffect, useMemo, useState } from 'react';

/** The view model of one filter, used by both skins: its display text and its actions. */
export interface Chip {
  readonly filter: StoredFilter;
  readonly label: string;
  readonly operation: string;
  readonly values: readonly string[];
  /** The full description, such as "Country in France, Japan". */
  readonly sentence: string;
  readonly excludes: boolean;
  readonly toggle: () => void;
  readonly remove: () => void;
  readonly removeValue: (index: number) => void;
  /**
   * Switches between including and excluding the values. Undefined if the operation has no
   * opposite.
   */
  readonly flip: (() => void) | undefined;
}

/** The most values that `sentence` lists. The rest are given as a count. */
const MAX_SENTENCE_VALUES = 10;

/** The stored filters, as chips. */
export function useChips(): readonly Chip[] {
  const manager = useInteractionManager();
  const filters = useFilters();
  const text = useText();
  const formatterOf = useFormatterOf();
  const build = useCallback(
    () => filters.map((filter) => toChip(filter, manager, text, formatterOf)),
    [filters, manager, text, formatterOf],
  );
  const built = useMemo(() => build(), [build]);
  // Values are in the order of their field's comparator, which an inline source can change.
  const [reordered, setReordered] = useState<{ from: Chip[]; chips: Chip[] }>();
  const chips = reordered?.from === built ? reordered.chips : built;
  useEffect(
    () =>
      manager.engine.functionWatchers.add(() => {
        const next = build();
        if (JSON.stringify(next) !== JSON.stringify(chips))
          setReordered({ from: built, chips: next });
      }),
    [manager, build, built, chips],
  );
  return chips;
}

function toChip(
  filter: StoredFilter,
  manager: InteractionManager,
  text: Translation,
  formatterOf: FormatterOf,
): Chip {
  const described = describeFilter(filter, manager.engine);
  const { label } = described;
  const operation = text.operation(described.operation);
  const order = valueOrder(filter, described.values.length, manager);
  const values = order.map((i) => {
    const value = isRange(filter.operation) ? filter.values[2 * i] : filter.values[i];
    return value === null
      ? text.noValue
      : value === ''
        ? text.emptyValue
        : translateValue(described.values[i]!, filter.type, text);
  });
  const more =
    values.length > MAX_SENTENCE_VALUES
      ? [text.moreValues(...countArgs(values.length - MAX_SENTENCE_VALUES, formatterOf))]
      : [];
  const canFlip = ['IN', 'NOT IN', 'EQUAL'].includes(filter.operation);
  return {
    filter,
    label,
    operation,
    values,
    sentence: `${label} ${operation} ${[...values.slice(0, MAX_SENTENCE_VALUES), ...more].join(', ')}`,
    excludes: filter.operation === 'NOT IN',
    // Passes the filter rather than its id, because the id changes when the field's label loads.
    toggle: () =>
      void (filter.disabled
        ? manager.enableFilter(filter)
        : manager.removeFilter(filter, { disable: true })),
    remove: () => void manager.removeFilter(filter),
    removeValue: (index) => void manager.removeFilterValue(filter, order[index]!),
    flip: canFlip ? () => void manager.flipFilter(filter) : undefined,
  };
}

/** The positions of a filter's values in display order: a list of texts is sorted, with null last. */
function valueOrder(
  { source, field, type, operation, values }: StoredFilter,
  count: number,
  { engine }: InteractionManager,
): number[] {
  const positions = [...Array(count).keys()];
  if (type !== 'string' || isRange(operation)) return positions;
  const compare = engine.textOrder(source, field);
  return positions.sort((i, j) => {
    const [a, b] = [values[i], values[j]];
    if (a === null || b === null) return Number(a === null) - Number(b === null);
    return compare(String(a), String(b));
  });
}
