import { endOfTurn, type Engine, type Query } from '@imkit/engine';
import type { DragPace } from './drag-pace';

/** Why a query does not go to the provider yet. */
export interface Wait {
  /** Resolves when the query should be sent, unless its tiles have ended before. */
  readonly limit: Promise<unknown>;
  /** Resolves when the tiles that it needs have arrived or failed. */
  readonly tiles?: Promise<void>;
}

/**
 * A query waits for the tiles on their way: under a drag until they are overdue, and under a click
 * only briefly, since a click's scans read far fewer rows than tiles do. A query that no tile can
 * answer waits until the drag rests.
 */
export function waitOf(
  query: Query,
  engine: Engine,
  { untilRest, isDrag }: DragPace,
): Wait | undefined {
  const outlook = untilRest || engine.isLoadingTiles ? engine.tileOutlook(query) : 'absent';
  if (outlook === 'absent') return undefined;
  if (outlook === 'never') return untilRest && { limit: untilRest };
  const limits = outlook.map(({ patience }) => (isDrag ? patience.overdue : patience.grace()));
  return {
    limit: Promise.race(limits),
    // By the end of the turn, the tiles of the query's next round have been requested.
    tiles: Promise.all(outlook.map(({ ended }) => ended)).then(() => endOfTurn()),
  };
}
