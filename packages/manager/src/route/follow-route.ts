import type { FilterRequirement } from '../rules/requirement';
import type { SourceReader } from '../source-resolver';
import type { Following } from './following';
import type { Route } from './route-filters';

/** The route of a visual that follows the one with `route`. It highlights nothing. */
export function followRoute(
  route: Route,
  { derive }: Following,
  required: readonly FilterRequirement[] = [],
  sources: SourceReader,
): Route {
  const { positions } = route.drilled;
  const names = namesIn(required);
  const lifted = route.server.filter(
    ({ stored, mapped }) =>
      !names.some((name) => name === mapped.field || sources.refersTo(name, stored)) &&
      !positions.some(
        ({ selected = [], zoomedField }) =>
          zoomedField === mapped.field || selected.some((each) => each.stored.id === stored.id),
      ),
  );
  // Invalidating the source a second time would discard what the first query loaded.
  const query =
    route.query.cache === 'invalidate' ? { ...route.query, cache: undefined } : route.query;
  const filters = query.filters?.filter((each) => !lifted.some(({ mapped }) => mapped === each));
  const derived = derive(query, lifted.length > 0 ? { ...query, filters } : undefined);
  const server = route.server.filter(({ mapped }) => derived.filters?.includes(mapped));
  // Marks the source as used, so that the visual reloads when its data changes.
  return { ...route, query: derived, source: sources.get(derived), server, client: [] };
}

function namesIn(requirements: readonly FilterRequirement[]): string[] {
  return requirements.flatMap(({ filter, andFilters = [] }) => [filter, ...namesIn(andFilters)]);
}
