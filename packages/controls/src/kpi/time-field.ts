import { fieldsOf, ImkitError, isTime, quote, toFilter, toGroups } from '@imkit/engine';
import type { GroupInput, Source } from '@imkit/engine';
import type { VisualProps } from '@imkit/frame';

interface Hints extends Pick<VisualProps, 'id' | 'filters' | 'staticFilters'> {
  readonly sparkline?: GroupInput | undefined;
}

/**
 * The field along which a KPI moves its period when `compare` names none: the time field of its
 * sparkline, or else of its own filters, or else of its source. It refuses to choose among several.
 */
export function findTimeField(source: Source, props: Hints, offset: string): string {
  const { id, sparkline, filters = [], staticFilters = [] } = props;
  const times = [...source.fields.values()].filter(({ type }) => isTime(type));
  const among = (names: readonly string[]): typeof times =>
    times.filter(({ name }) => names.includes(name));
  const candidates = [
    among(toGroups(sparkline).map(({ field }) => field)),
    among([...filters, ...staticFilters.map(toFilter)].flatMap((each) => fieldsOf(each))),
    times.filter(({ derived }) => !derived),
    times,
  ].find(({ length }) => length > 0);
  if (candidates?.length === 1) return candidates[0]!.name;

  const names = candidates?.map(({ name }) => quote(name));
  const found = names ? `the time fields ${names.join(', ')}` : 'no time field';
  const message = `The Kpi ${quote(id)} cannot tell which field to move by ${quote(offset)}: its source has ${found}. Give compare={{ using: ${names?.[0] ?? '"year"'}, offset: ${quote(offset)} }}.`;
  throw new ImkitError('INVALID_OPTION', message);
}
