import type { TileStore } from '../fetch/tiles/tile-store';
import { toGroups, type GroupInput } from '../language/group/group';
import type { Query } from '../language/query/query';
import type { Calendar } from '../language/time/calendar';
import type { Runtime } from '../model/runtime';
import { fieldOf, type Source } from '../model/source';
import { bindGroup } from '../plan/bind-group';
import { run, runNow } from '../scan/async/task';
import type { Expression } from '../scan/expression';
import type { Scan } from '../scan/scan';
import { executeQuery, sourceOf } from './execute-query';

/** Fetches the tiles that answer a query's scans under any further filter on some groups. */
export async function prepareTiles(
  query: Query,
  by: GroupInput | readonly GroupInput[],
  tiles: TileStore,
  runtime: Runtime,
  signal: AbortSignal | undefined,
): Promise<void> {
  if (query.subquery || (query.cache ?? 'use') !== 'use') return;
  const axes = axesOf(by, await run(sourceOf(query, runtime), signal), runtime.calendar);

  // The query is run as far as it goes without its provider, to see which scans it asks for.
  const asked: [Source, Scan][] = [];
  const listening: Runtime = {
    ...runtime,
    scan(source, scan, isFixed) {
      if (!isFixed) asked.push([source, scan]);
      return runtime.scan(source, scan, isFixed);
    },
  };
  runNow(executeQuery(query, (each) => (each === query ? listening : runtime)));
  await Promise.allSettled(asked.map(([source, scan]) => tiles.load(source, scan, axes, signal)));
}

/** A filter on a derived field reaches a scan as one on the fields behind it. */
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
