import {
  filterMatcher,
  tableFields,
  type Result,
  type ResultColumn,
  type Row,
  type Value,
} from '@imkit/engine';
import { useInteractionManager, type UseVisualResult } from '@imkit/hooks';
import { absentFrom, isPick } from '@imkit/manager';
import { useMemo, useState } from 'react';
import { useFilterSender } from '../control/use-filter-sender';
import type { VariantProps } from './slicer-props';

/** The values that are checked in a slicer, and whether they are included or excluded. */
export interface SlicerSelection {
  readonly values: readonly Value[];
  readonly excludes: boolean;
  /** For a list field, whether a row needs all of the values, rather than any. */
  readonly matchesAll: boolean;
  readonly flipMatch: () => void;
  readonly isChecked: (row: Row) => boolean;
  readonly toggle: (row: Row) => void;
  readonly flip: () => void;
  readonly clear: () => void;
}

/** Derives a slicer's checked values from the filter on its field, and edits that filter. */
export function useSlicerSelection(
  { id, multiple = true, match }: VariantProps,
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
  const [willMatchAll, setWillMatchAll] = useState(match === 'all');
  const matchesAll = !!group.list && (activeFilter ? activeFilter.match === 'all' : willMatchAll);
  const operation = excludes ? 'NOT IN' : 'IN';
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
    matchesAll,
    flipMatch() {
      setWillMatchAll(!matchesAll);
      if (activeFilter)
        void send({ ...activeFilter, operation, match: matchesAll ? 'any' : 'all' });
    },
    isChecked: (row) => isListed(row[name] ?? null),
    toggle(row) {
      setWillExclude(excludes && multiple);
      setWillMatchAll(matchesAll);
      const values = [row[name] ?? null];
      if (!multiple) void visual.select(row);
      else if (activeFilter || !(excludes || matchesAll))
        void visual.select(row, { additive: true });
      else void send({ source, field, operation, values, match: matchesAll ? 'all' : 'any' });
    },
    flip() {
      setWillExclude(!excludes);
      if (activeFilter) void send({ ...activeFilter, operation: excludes ? 'IN' : 'NOT IN' });
    },
    clear: () => void remove(activeFilter ? [activeFilter] : []),
  };
}

/** A result's rows, then the checked values that it lacks, so that those can still be unchecked. */
export function listedRows(
  { rows, columns }: Pick<Result, 'columns'> & { readonly rows: readonly Row[] },
  { values }: SlicerSelection,
): Row[] {
  const group = columns[0]!;
  return [...rows, ...absentFrom(rows, group, values).map((value) => ({ [group.name]: value }))];
}
