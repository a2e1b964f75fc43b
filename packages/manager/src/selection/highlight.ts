import {
  calendarOf,
  fieldOf,
  filterMatcher,
  groupName,
  rowKind,
  isoTime,
  isTime,
  type Calendar,
  type Clock,
  type Row,
} from '@imkit/engine';
import { hasBothEnds, isBound, kindsOf } from '../filter/stored-filter';
import { intersectWindows, resolveRelative } from '../filter/time-window';
import type { Route } from '../route/route-filters';
import type { VisualState } from '../visual/visual-state';
import { finestGroups, markGroups } from './finest-groups';

/** The part of a visual's state that says which marks are selected. */
export type Highlight = Pick<VisualState, 'isSelected' | 'range' | 'secondRange'>;

/** The highlight of a visual with nothing selected. */
export const NO_HIGHLIGHT: Highlight = {
  isSelected: () => false,
  range: undefined,
  secondRange: undefined,
};

/** Builds the row predicate and the brush ranges from a route's client filters. */
export function highlightOf(route: Route, calendar: Calendar & Clock): Highlight {
  const { client, query, source } = route;
  if (client.length === 0) return NO_HIGHLIGHT;
  const groups = markGroups(query, route.rowFields);
  const tests = client.flatMap(({ mapped }) => {
    const group = finestGroups(groups).find(({ field }) => field === mapped.field);
    if (!group) return [];
    const matches = filterMatcher(mapped, source, calendar);
    return (row: Row): boolean => {
      const name = groupName(group);
      const kind = rowKind(row, name);
      if (kind === 'member') return row[name] !== undefined && matches(row[name]);
      // "Other" is selected when the filter excludes nothing that is in it.
      const leftOut = row.$other?.[name] ?? [];
      return (
        kind === 'other' &&
        mapped.operation === 'NOT IN' &&
        mapped.values.every((value) => leftOut.includes(value))
      );
    };
  });
  return {
    isSelected: (row) => tests.length > 0 && tests.every((passes) => passes(row)),
    range: rangeOf(route, groups[0]?.field, calendar),
    secondRange: rangeOf(route, groups[1]?.field, calendar),
  };
}

function rangeOf(
  route: Route,
  field: string | undefined,
  calendar: Calendar & Clock,
): Highlight['range'] {
  const onField = route.client.filter(({ mapped }) => mapped.field === field);
  if (field === undefined || onField.length === 0) return undefined;
  const { type } = fieldOf(route.source, field);
  const bounds = onField
    .map(({ mapped }) => resolveRelative(mapped, type, calendar))
    .filter(isBound);
  const isOneRange = hasBothEnds(bounds) && bounds.every(({ values }) => values.length <= 2);
  if (!isOneRange) return undefined;
  if (isTime(type)) {
    const [window] = intersectWindows(bounds, calendarOf(type, calendar));
    return window && [isoTime(window[0]), isoTime(window[1])];
  }
  const lower = bounds.find((filter) => kindsOf(filter).includes('lower'));
  const upper = bounds.find((filter) => kindsOf(filter).includes('upper'));
  return [lower!.values[0]!, upper!.values.at(-1)!];
}
