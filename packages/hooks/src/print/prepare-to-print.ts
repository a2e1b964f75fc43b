import { ImkitError, quote } from '@imkit/engine';
import { setAwakeForPrint } from './print-state';
import { readiness } from './readiness';

/** The options of `prepareToPrint`. */
export interface PrepareToPrintOptions {
  /** The longest wait, in milliseconds. The default is 30,000. */
  readonly timeout?: number | undefined;
}

/** What `prepareToPrint` found when it stopped waiting. */
export interface PrintReadiness {
  /** False if the time ran out first. */
  readonly isReady: boolean;
  /** The ids of the visuals that show an error. */
  readonly failed: string[];
  /** The ids of the visuals that were still loading when the time ran out. */
  readonly loading: string[];
}

const POLL_MS = 40;
/** One result can start the next query a render later, so a single quiet moment proves nothing. */
const QUIET_POLLS = 3;

/**
 * Loads every visual on the page, those off screen included, and resolves once each has drawn or
 * failed. They stay loaded until the page has been printed.
 */
export async function prepareToPrint(options: PrepareToPrintOptions = {}): Promise<PrintReadiness> {
  const { timeout = 30_000 } = options;
  if (typeof timeout !== 'number' || !(timeout >= 0)) {
    const message = `The timeout of prepareToPrint is ${quote(timeout)}. Give a number of milliseconds.`;
    throw new ImkitError('INVALID_OPTION', message);
  }
  const deadline = performance.now() + timeout;
  let quietPolls = 0;
  do {
    // The page may mount, or mount again, during the wait.
    setAwakeForPrint(true);
    quietPolls = (await isQuiet()) ? quietPolls + 1 : 0;
  } while (quietPolls < QUIET_POLLS && performance.now() < deadline);
  return {
    isReady: quietPolls > 0,
    failed: idsWhere('hasFailed'),
    loading: idsWhere('isLoading'),
  };
}

/** Waits a moment, and tells whether the page has visuals and nothing is on its way. */
async function isQuiet(): Promise<boolean> {
  const busyManagers = new Set([...readiness].map(({ manager }) => manager));
  busyManagers.delete(undefined);
  for (const manager of busyManagers) void manager?.idle().then(() => busyManagers.delete(manager));
  await new Promise((resolve) => setTimeout(resolve, POLL_MS));
  const isLoading =
    [...readiness].some((entry) => entry.isLoading) ||
    globalThis.document?.fonts?.status === 'loading';
  return readiness.size > 0 && busyManagers.size === 0 && !isLoading;
}

function idsWhere(state: 'isLoading' | 'hasFailed'): string[] {
  return [...new Set([...readiness].flatMap((entry) => (entry[state] && entry.id) || []))];
}
