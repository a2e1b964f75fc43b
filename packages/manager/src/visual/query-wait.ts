import { endOfTurn, type Engine, type Query } from '@imkit/engine';
import type { DragPace } from './drag-pace';

/** Why a query does not go to the provider yet. */
export interface Wait {
  /** Resolves when the query should be sent, unless its tiles have ended before. */
  readonly limit: Promise<unknown>;
  /** Resolves when the tiles that it needs have arrived or failed. */
  readonly tiles?: Promise<void>;
  /** Whether tiles must then make way for its scans. A drag's next steps need them more. */
  readonly isUrgent?: boolean;
}

/**
 * A query waits for the tiles on their way: while a drag moves until they are overdue, and otherwise
 * for as long as its own scans would take. One that no tile can answer waits until the drag rests.
 */
export function waitOf(query: Query, engine: Engine, { untilRest }: DragPace): Wait | undefined {
  const outlook = untilRest || engine.isLoadingTiles ? engine.tileOutlook(query) : 'absent';
  if (outlook === 'absent') return undefined;
  if (outlook === 'never') return untilRest && { limit: untilRest };
  const limits = outlook.flatMap(({ patience }) =>
    untilRest ? [patience.overdue, untilRest.then(patience.grace)] : patience.grace(),
  );
  return {
    limit: Promise.race(limits),
    isUrgent: !untilRest,
    // By the end of the turn, the tiles of the query's next round have been requested.
    tiles: Promise.all(outlook.map(({ ended }) => ended)).then(() => endOfTurn()),
  };
}
