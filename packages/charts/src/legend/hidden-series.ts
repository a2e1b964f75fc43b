import type { Result } from '@imkit/engine';
import type { Draw, DrawContext, Drawing, LegendEntry } from '../chart/drawing';

/** The ids of the legend entries that a viewer has hidden. */
export type HiddenIds = ReadonlySet<string>;

/** Draws a result without its hidden series. The legend still lists them all. */
export function drawShown(
  draw: Draw,
  result: Result,
  context: DrawContext,
  hidden: HiddenIds,
): Drawing {
  const whole = draw(result, context);
  const { legend = [] } = whole;
  const shown = legend.filter(({ id }) => id === undefined || !hidden.has(id));
  if (shown.length === legend.length) return whole;
  const shownSeries = new Map(shown.map((entry) => [entry.id, entry]));
  return { ...draw(result, { ...context, shownSeries }), legend };
}

/** The ids of the entries that can be hidden. */
export function idsOf(entries: readonly LegendEntry[]): string[] {
  return entries.flatMap(({ id }) => id ?? []);
}

/** Hides a series or shows it again. Hiding the last one shows them all, rather than nothing. */
export function toggle(hidden: HiddenIds, id: string, ids: readonly string[]): HiddenIds {
  const next = new Set(hidden);
  if (!next.delete(id)) next.add(id);
  return ids.every((each) => next.has(each)) ? new Set() : next;
}

/** Hides every series but one. If that is so already, it shows them all. */
export function isolate(hidden: HiddenIds, id: string, ids: readonly string[]): HiddenIds {
  const others = ids.filter((each) => each !== id);
  const isAlone = !hidden.has(id) && others.every((each) => hidden.has(each));
  return new Set(isAlone ? [] : others);
}
