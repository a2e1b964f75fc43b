import type { TileStore } from '../fetch/tiles/tile-store';
import { toGroups, type GroupInput } from '../language/group/group';
import type { Query } from '../language/query/query';
import type { Calendar } from '../language/time/calendar';
import type { Runtime } from '../model/runtime';
import { fieldOf, type Source } from '../model/source';
import { bindGroup } from '../plan/bind-group';
import { run, runSync } from '../scan/async/task';
import type { Expression } from '../scan/expression';
import type { Scan } from '../scan/scan';
import { executeQuery, sourceOf } from './execute-query';

/** Prefetches the tiles that can serve a query's scans under any additional filter on `by`. */
export async function prepareTiles(
  query: Query,
  by: GroupInput | readonly GroupInput[],
  tiles: TileStore,
  runtime: Runtime,
  signal: AbortSignal | undefined,
): Promise<void> {
  if (query.subquery || (query.cache ?? 'use') !== 'use') return;
  const axes = axesOf(by, await run(sourceOf(query, runtime), signal), runtime.calendar);

  // Run the query as far as it gets without calling the provider, to collect its scans.
  const requested: [Source, Scan][] = [];
  const recording: Runtime = {
    ...runtime,
    scan(source, scan, ignoresFilters) {
      if (!ignoresFilters) requested.push([source, scan]);
      return runtime.scan(source, scan, ignoresFilters);
    },
  };
  runSync(executeQuery(query, (each) => (each === query ? recording : runtime)));
  await Promise.allSettled(
    requested.map(([source, scan]) => tiles.load(source, scan, axes, signal)),
  );
}

/** The tile axes for some groups. A derived field uses its input fields, which its filters test. */
function axesOf(
  by: GroupInput | readonly GroupInput[],
  source: Source,
  calendar: Calendar,
): Expression[] {
  return toGroups(by).flatMap((group) => {
    const { derived } = fieldOf(source, group.field);
    return derived
      ? axesOf(derived.levels, source, calendar)
      : bindGroup(group, source, calendar).expression;
  });
}
