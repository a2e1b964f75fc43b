import { filterMatcher, tableFields, type ResultColumn, type Row, type Value } from '@imkit/engine';
import { useInteractionManager, type UseVisualResult } from '@imkit/hooks';
import { isPick } from '@imkit/manager';
import { useMemo, useState } from 'react';
import { useSender } from '../control/use-sender';

/** The values that are ticked in a slicer, and whether they are kept or excluded. */
export interface Choice {
  readonly values: readonly Value[];
  readonly excludes: boolean;
  readonly isTicked: (row: Row) => boolean;
  readonly toggle: (row: Row) => void;
  readonly flip: () => void;
  readonly clear: () => void;
}

/** Reads a slicer's ticks from the list of values that filters its field, and edits that list. */
export function useChoice(id: string, visual: UseVisualResult, group: ResultColumn): Choice {
  const { name, type, field = name } = group;
  const { source } = visual.query;
  const { calendar } = useInteractionManager().engine;
  const { send, remove } = useSender(id);
  const held = visual.selection.find((each) => isPick(each) || each.operation === 'NOT IN');
  // With nothing ticked there is no filter to hold the choice between keeping and excluding.
  const [willExclude, setWillExclude] = useState(false);
  const excludes = held ? held.operation === 'NOT IN' : willExclude;
  const isListed = useMemo(() => {
    const fields = tableFields(source, { columns: [{ name, type }] });
    return filterMatcher({ field: name, values: held?.values ?? [] }, fields, calendar);
  }, [source, name, type, held, calendar]);

  return {
    values: held?.values ?? [],
    excludes,
    isTicked: (row) => isListed(row[name] ?? null),
    toggle(row) {
      setWillExclude(excludes);
      if (held || !excludes) void visual.select(row, { additive: true });
      else void send({ source, field, operation: 'NOT IN', values: [row[name] ?? null] });
    },
    flip() {
      setWillExclude(!excludes);
      if (held) void send({ ...held, operation: excludes ? 'IN' : 'NOT IN' });
    },
    clear: () => void remove(held ? [held] : []),
  };
}
