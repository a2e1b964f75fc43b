import { filterMatcher, tableFields, type ResultColumn, type Row, type Value } from '@imkit/engine';
import { useInteractionManager, type UseVisualResult } from '@imkit/hooks';
import { isPick } from '@imkit/manager';
import { useMemo, useState } from 'react';
import { useFilterSender } from '../control/use-filter-sender';

/** The values that are checked in a slicer, and whether they are included or excluded. */
export interface SlicerSelection {
  readonly values: readonly Value[];
  readonly excludes: boolean;
  readonly isChecked: (row: Row) => boolean;
  readonly toggle: (row: Row) => void;
  readonly flip: () => void;
  readonly clear: () => void;
}

/** Derives a slicer's checked values from the filter on its field, and edits that filter. */
export function useSlicerSelection(
  id: string,
  visual: UseVisualResult,
  group: ResultColumn,
): SlicerSelection {
  const { name, type, field = name } = group;
  const { source } = visual.query;
  const { calendar } = useInteractionManager().engine;
  const { send, remove } = useFilterSender(id);
  const activeFilter = visual.selection.find((each) => isPick(each) || each.operation === 'NOT IN');
  // With nothing checked there is no filter, so the include or exclude mode is kept in local state.
  const [willExclude, setWillExclude] = useState(false);
  const excludes = activeFilter ? activeFilter.operation === 'NOT IN' : willExclude;
  const isListed = useMemo(() => {
    const fields = tableFields(source, { columns: [{ name, type }] });
    const values = activeFilter?.values ?? [];
    try {
      return filterMatcher({ field: name, values }, fields, calendar);
    } catch {
      // The result on screen can be of an empty source, or from before the field changed its type.
      return (value: unknown) => values.some((each) => String(each) === String(value));
    }
  }, [source, name, type, activeFilter, calendar]);

  return {
    values: activeFilter?.values ?? [],
    excludes,
    isChecked: (row) => isListed(row[name] ?? null),
    toggle(row) {
      setWillExclude(excludes);
      if (activeFilter || !excludes) void visual.select(row, { additive: true });
      else void send({ source, field, operation: 'NOT IN', values: [row[name] ?? null] });
    },
    flip() {
      setWillExclude(!excludes);
      if (activeFilter) void send({ ...activeFilter, operation: excludes ? 'IN' : 'NOT IN' });
    },
    clear: () => void remove(activeFilter ? [activeFilter] : []),
  };
}
