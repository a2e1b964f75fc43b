import { tileScanOf } from '../fetch/tiles/tile-scan';
import type { PendingTile, TileStore } from '../fetch/tiles/tile-store';
import type { GroupInput } from '../language/group/group';
import type { Query } from '../language/query/query';
import type { Runtime } from '../model/runtime';
import { all, run, runSync } from '../scan/async/task';
import { keyOf } from '../scan/walk';
import { dryRun } from './dry-run';
import { sourceOf } from './execute-query';
import { tileAxesOf } from './tile-axes';

/**
 * What tiles can do for a query that cannot be answered yet: the tiles on their way that it needs,
 * `never` if no tile could answer it, or `absent` if one could, but none is coming.
 */
export type TileOutlook = readonly PendingTile[] | 'never' | 'absent';

/** Bounds the work for a live source that changes faster than its tiles load. */
const MAX_ROUNDS = 4;

/**
 * Prefetches the tiles that can serve a query's scans under any additional filter on `by`. Scans
 * that depend on the results of others are found once the tiles of those have arrived.
 */
export async function prepareTiles(
  query: Query,
  by: GroupInput | readonly GroupInput[],
  tiles: TileStore,
  runtime: Runtime,
  signal: AbortSignal | undefined,
): Promise<void> {
  if (!usesTiles(query)) return;
  // Without an await, a gesture in the same task already finds the tiles on their way.
  const source = runSync(sourceOf(query, runtime)) ?? (await run(sourceOf(query, runtime), signal));
  const axes = tileAxesOf(by, query, source, runtime.calendar);
  const seen = new Set<string>();
  for (let round = 0; round < MAX_ROUNDS && !signal?.aborted; round++) {
    const requested = dryRun(query, runtime).filter(({ scan }) => !seen.has(keyOf(scan)));
    for (const { scan } of requested) seen.add(keyOf(scan));
    await Promise.all(
      requested.map(({ source, scan, ignoresFilters }) =>
        ignoresFilters
          ? run(all([runtime.scan(source, scan, true)]), signal)
          : tiles.load(source, scan, axes, signal),
      ),
    );
    if (!requested.some(({ isMissing }) => isMissing)) return;
  }
}

/** Finds out whether a query that needs the provider now may soon be answered from tiles. */
export function tileOutlookOf(query: Query, tiles: TileStore, runtime: Runtime): TileOutlook {
  if (!usesTiles(query)) return 'never';
  const missing = dryRun(query, runtime).filter(({ isMissing }) => isMissing);
  if (missing.some(({ ignoresFilters }) => ignoresFilters)) return 'absent';
  // With no scan missing, the query waits for streamed rows, a chain or a user's function.
  if (missing.length === 0 || missing.some(({ source, scan }) => !tileScanOf(source, scan, [])))
    return 'never';
  const pending = missing.map(({ source, scan }) => tiles.pending(source, scan));
  return pending.every((tile) => tile !== undefined) ? pending : 'absent';
}

function usesTiles({ subquery, cache = 'use' }: Query): boolean {
  return !subquery && cache === 'use';
}
