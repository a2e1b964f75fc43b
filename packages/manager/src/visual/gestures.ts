import { groupsOf, ImkitError, quote, type ValueInput } from '@imkit/engine';
import type { ChangePipeline, Proposal } from '../change/change-pipeline';
import type { ChangeMode } from '../change/filter-store';
import { mapToSource } from '../filter/cross-source';
import {
  enabled,
  hasBothEnds,
  isBound,
  isOnlyNull,
  upsert,
  type Filters,
  type StoredFilter,
} from '../filter/stored-filter';
import { isEqual, isList } from '../plain-data';
import { click, selectAll } from '../selection/click';
import { axesOf, brushAxis, brushFilter, markFilters, type Axes } from '../selection/mark-filters';
import { PendingSourceError } from '../source-resolver';
import type { VisualRegistry } from './visual-registry';
import type { VisualController } from './visual-controller';
import type { VisualActions } from './visual-actions';

/** Creates a visual's `select`, `brush` and `drillUp` actions, which submit filter changes. */
export function createGestures(
  controller: VisualController,
  registry: VisualRegistry,
  pipeline: ChangePipeline,
): Pick<VisualActions, 'select' | 'brush' | 'drillUp'> {
  const { id, viewModel } = controller;

  function submitGesture(
    edit: (filters: Filters, axes: Axes) => Filters | Proposal,
    mode?: ChangeMode,
  ): Promise<void> {
    const query = viewModel.displayedQuery ?? viewModel.state.query;
    return pipeline.submit((filters, sources) => {
      if (!controller.isRegistered || registry.ruleOf(id).trigger === false) return filters;
      let axes;
      try {
        axes = axesOf(id, query, sources, controller.route?.rowFields);
      } catch (error) {
        // The queue runs the change again once the source is described.
        if (error instanceof PendingSourceError) throw error;
        // The visual shows this error itself, and has no marks to select.
        return filters;
      }
      return edit(filters, axes);
    }, mode);
  }

  return {
    select: (row, { additive = false } = {}) =>
      submitGesture((filters, axes) => {
        const clicked = [row].flat().flatMap((each) => markFilters(each, axes));
        if (clicked.length === 0 && !isList(row)) return filters;
        const staleIds = additive ? [] : otherGroupFilterIds(controller, clicked);
        const kept = filters.filter((filter) => !staleIds.includes(filter.id));
        if (isList(row))
          return { filters: selectAll(kept, clicked, axes, additive), requested: clicked };
        // The second click of a double click lands on the old marks, and must not undo the drill.
        const hasDrilled = !isEqual(
          groupsOf(viewModel.displayedQuery ?? viewModel.state.query),
          groupsOf(viewModel.state.query),
        );
        const neverClears = (hasDrilled && !additive) || staleIds.length > 0;
        return {
          filters: neverClears
            ? clicked.reduce(upsert, kept)
            : click(kept, clicked, axes, additive),
          requested: clicked,
        };
      }),

    brush: (range, { dragging = false, second } = {}) =>
      submitGesture(
        (filters, axes) => {
          const first = withBrush(filters, range, axes);
          if (second === undefined) return first;
          return withBrush(first, second, { ...axes, columns: axes.columns.slice(1) });
        },
        { kind: dragging ? 'drag' : 'release', sender: id },
      ),

    drillUp: (level, group) =>
      pipeline.submit((filters) => {
        const { positions = [], state } = controller.route?.drilled ?? {};
        const position = positions.find(
          (drillPosition) => drillPosition.state.group === (group ?? state?.group),
        );
        if (!position) return filters;
        const current = position.state.level;
        const target = level ?? Math.max(0, current - 1);
        if (!Number.isInteger(target) || target < 0) {
          const message = `Visual ${quote(id)} cannot go up to level ${quote(level)}. Give a whole number, with 0 as the top.`;
          throw new ImkitError('INVALID_DRILL', message);
        }
        return target > current ? filters : position.filtersAtLevel(target, filters);
      }),
  };
}

/**
 * The ids of a visual's own filters on groups that a click does not name. A header row has only some
 * of the groups, and a cell that was selected before must not narrow the header's selection.
 */
function otherGroupFilterIds({ id, route }: VisualController, clicked: Filters): string[] {
  return (route?.client ?? []).flatMap(({ stored, mapped }) =>
    stored.sender !== id || clicked.some(({ field }) => field === mapped.field) ? [] : stored.id,
  );
}

function withBrush(filters: Filters, range: readonly ValueInput[] | null, axes: Axes): Filters {
  const brushed = range === null ? undefined : brushFilter(range, axes);
  if (brushed) return upsert(filters, brushed);
  const { field } = brushAxis(axes);
  const isOnAxis = (filter: StoredFilter): boolean =>
    mapToSource(filter, axes.source, axes.calendar)?.field === field;
  const onAxis = enabled(filters).filter(isOnAxis);
  return filters.filter((filter) => {
    const isBrush = isOnlyNull(filter) || (isBound(filter) && hasBothEnds([filter, ...onAxis]));
    return !isBrush || !isOnAxis(filter);
  });
}
