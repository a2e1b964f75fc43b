import { groupFilter, type Filter, type Query, type ResultColumn, type Row } from '@imkit/engine';
import type { UseVisualResult } from '@imkit/hooks';
import type { ReactNode } from 'react';
import { isAdditive } from './additive';
import type { LabelOf } from '../text/use-label-of';
import { columnNamed } from './column-named';

/** A mark of a chart, or a cell or row of a table, as `renderTooltip` and `onMarkClick` get it. */
export interface MarkDetails {
  /** The `id` of the visual. */
  readonly visualId: string;
  /** The mark's values, by the names of the groups and measures. */
  readonly row: Row;
  readonly columns: readonly ResultColumn[];
  /** The column of a table's cell, or the measure of a KPI's figure. */
  readonly column: ResultColumn | undefined;
  /** The mark's groups as text, such as "Lyon · Mar 2024". */
  readonly label: string;
  /** The row's value in the column of this name, written as the visual writes it. */
  readonly format: (name: string) => string;
  /**
   * The filters that select the mark's source rows: one for each group that it does not total, or
   * for each field of a table's `filterBy`.
   */
  readonly filters: readonly Filter[];
  /** The visual's query, with its drill level and the dashboard's filters. */
  readonly query: Query;
  /** Whether the mark is selected. In a click's event, this is from before the click. */
  readonly isSelected: boolean;
}

/** The event of `onMarkClick`: a click or tap on a mark, or Enter or Space. */
export interface MarkClickEvent extends MarkDetails {
  readonly shiftKey: boolean;
  readonly ctrlKey: boolean;
  readonly metaKey: boolean;
  readonly altKey: boolean;
  readonly nativeEvent: MouseEvent | KeyboardEvent;
  /** Keeps the click from selecting and drilling. Call it before the handler returns or awaits. */
  readonly preventDefault: () => void;
}

/** The props with which an app takes part in a visual's marks. */
export interface MarkProps {
  /** Called before a mark is selected, by pointer, touch or keyboard. It can prevent that. */
  readonly onMarkClick?: ((event: MarkClickEvent) => void) | undefined;
  /** Returns the content of a mark's tooltip, or null for no tooltip. */
  readonly renderTooltip?: ((mark: MarkDetails) => ReactNode) | undefined;
}

/** The DOM or React event that activates a mark. */
export type MarkInput =
  MouseEvent | KeyboardEvent | { readonly nativeEvent: MouseEvent | KeyboardEvent };

/** Connects a visual's marks to its `MarkProps`. */
export interface MarkEvents {
  /** Calls `onMarkClick`, and returns false if that prevented the default. */
  readonly announce: (row: Row, input: MarkInput, column?: ResultColumn) => boolean;
  /** Calls `onMarkClick`, and selects the row unless that prevented it. */
  readonly click: (row: Row, input: MarkInput, column?: ResultColumn) => void;
  /** Calls `renderTooltip`. It is undefined if the visual has none. */
  readonly tooltip: ((row: Row, column?: ResultColumn) => ReactNode) | undefined;
}

interface MarkOwner extends MarkProps {
  readonly id: string;
  /** The fields that identify a row of a `select` query, as groups do a mark. */
  readonly rowFields?: readonly string[] | undefined;
}

/** Creates the `MarkEvents` for the marks of a result with these columns. */
export function createMarkEvents(
  { id, onMarkClick, renderTooltip, rowFields }: MarkOwner,
  visual: UseVisualResult,
  columns: readonly ResultColumn[],
  labelOf: LabelOf,
): MarkEvents {
  const detailsOf = (row: Row, column: ResultColumn | undefined): MarkDetails => {
    const keys = columns.map((each): ResultColumn =>
      rowFields?.includes(each.name) ? { ...each, role: 'group' } : each,
    );
    // A pivot's header and a Sankey's node have only some of the groups.
    const groups = keys.filter((each) => row[each.name] !== undefined && groupFilter(row, each));
    return {
      visualId: id,
      row,
      columns,
      column,
      label: groups.map((group) => labelOf(row, group)).join(' · '),
      format: (name) => labelOf(row, columnNamed(name, columns)),
      filters: groups.flatMap((group) => groupFilter(row, group) ?? []),
      query: visual.query,
      isSelected: visual.isSelected(row),
    };
  };
  const announce: MarkEvents['announce'] = (row, input, column) => {
    const nativeEvent = nativeOf(input);
    const { shiftKey, ctrlKey, metaKey, altKey } = nativeEvent;
    let isAllowed = true;
    onMarkClick?.({
      ...detailsOf(row, column),
      ...{ shiftKey, ctrlKey, metaKey, altKey, nativeEvent },
      preventDefault: () => void (isAllowed = false),
    });
    return isAllowed;
  };
  return {
    announce,
    click(row, input, column) {
      if (announce(row, input, column))
        void visual.select(row, { additive: isAdditive(nativeOf(input)) });
    },
    tooltip: renderTooltip && ((row, column) => renderTooltip(detailsOf(row, column))),
  };
}

function nativeOf(input: MarkInput): MouseEvent | KeyboardEvent {
  return 'nativeEvent' in input ? input.nativeEvent : input;
}
