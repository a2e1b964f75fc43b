import { groupsOf, ImkitError, quote, type ValueInput } from '@imkit/engine';
import type { Changes } from '../change/changes';
import type { Mode } from '../change/filter-state';
import { translate } from '../filter/cross-source';
import { isOnlyNull, kindsOf, upsert, type Filters } from '../filter/stored-filter';
import { isEqual, isList } from '../plain-data';
import { click, selectAll } from '../selection/click';
import { axesOf, brushAxis, brushFilter, markFilters, type Axes } from '../selection/mark-filters';
import { PendingSource } from '../sources';
import type { Board } from './board';
import type { Member } from './member';
import type { VisualActions } from './visual';

/** Turns what a user does to a visual into changes of the filters. */
export function gesturesOf(
  member: Member,
  board: Board,
  changes: Changes,
): Pick<VisualActions, 'select' | 'brush' | 'drillUp'> {
  const { id, view } = member;

  function send(edit: (filters: Filters, axes: Axes) => Filters, mode?: Mode): Promise<void> {
    const query = view.shown ?? view.state.query;
    return changes.make((filters, sources) => {
      if (!member.isRegistered || board.ruleOf(id).trigger === false) return filters;
      let axes;
      try {
        axes = axesOf(id, query, sources);
      } catch (error) {
        if (error instanceof PendingSource) throw error;
        // The visual shows this error itself, and has no marks to select.
        return filters;
      }
      return edit(filters, axes);
    }, mode);
  }

  return {
    select: (row, { additive = false } = {}) =>
      send((filters, axes) => {
        const marks = [row].flat().flatMap((each) => markFilters(each, axes));
        if (marks.length === 0 && !isList(row)) return filters;
        const positions = member.route?.drilled.positions ?? [];
        const clicked = positions.filter(({ group }) =>
          marks.some(({ field }) => field === group.field),
        );
        // A header has only some of the groups. A cell that was selected must not narrow it further.
        const beside = (member.route?.client ?? []).flatMap(({ stored, local }) =>
          additive || stored.sender !== id || marks.some(({ field }) => field === local.field)
            ? []
            : stored.id,
        );
        const kept = filters.filter(
          (filter) => !beside.includes(filter.id) && !clicked.some((at) => at.isLeftOver?.(filter)),
        );
        if (isList(row)) return selectAll(kept, marks, axes, additive);
        // The second click of a double click lands on the old marks, and must not undo the drill.
        const hasMoved = !isEqual(
          groupsOf(view.shown ?? view.state.query),
          groupsOf(view.state.query),
        );
        return (hasMoved && !additive) || beside.length > 0
          ? marks.reduce(upsert, kept)
          : click(kept, marks, axes, additive);
      }),

    brush: (range, { dragging = false, second } = {}) =>
      send(
        (filters, axes) => {
          const first = withBrush(filters, range, axes);
          if (second === undefined) return first;
          return withBrush(first, second, { ...axes, columns: axes.columns.slice(1) });
        },
        { kind: dragging ? 'drag' : 'release', sender: id },
      ),

    drillUp: (level, group) =>
      changes.make((filters) => {
        const { positions = [], state } = member.route?.drilled ?? {};
        const position = positions.find((at) => at.state.group === (group ?? state?.group));
        if (!position) return filters;
        const current = position.state.level;
        const target = level ?? Math.max(0, current - 1);
        if (!Number.isInteger(target) || target < 0) {
          const message = `Visual ${quote(id)} cannot go up to level ${quote(level)}. Give a whole number, with 0 as the top.`;
          throw new ImkitError('INVALID_DRILL', message);
        }
        return target > current ? filters : position.up(target, filters);
      }),
  };
}

function withBrush(filters: Filters, range: readonly ValueInput[] | null, axes: Axes): Filters {
  const brushed = range === null ? undefined : brushFilter(range, axes);
  if (brushed) return upsert(filters, brushed);
  const { field } = brushAxis(axes);
  return filters.filter((filter) => {
    const isBrush = isOnlyNull(filter) || kindsOf(filter).length === 2;
    return !isBrush || translate(filter, axes.source, axes.calendar)?.field !== field;
  });
}
