import {
  keyOf,
  LruMap,
  nextTask,
  rewriteForTile,
  Tile,
  untilAborted,
  type Scan,
  type ScanRequest,
  type ScanResult,
  type SendScans,
} from '@imkit/engine';
import { emptySummary, widenSummary } from './widen-summary';

/** A summary takes longer than a plain scan, so one is made only while this many batches run. */
const BUSY_BATCHES = 4;
/** A larger summary is dropped, since reading it would hold up the server's thread. */
const MAX_ROWS = 50_000;
/** The least weight of an entry, which bounds the number of entries. */
const ENTRY_CELLS = 2000;

/** The scans of one table under the same row filters. */
interface Family {
  /** The summary that would answer all the scans so far. */
  wanted: Scan;
  batches: number;
  /** Set once a summary has failed or was too large. */
  isFinal: boolean;
  summary?: Summary | undefined;
}

interface Summary {
  readonly scan: Scan;
  readonly startedAt: number;
  readonly tile: Promise<Tile | undefined>;
}

/** One request's use of a provider's fixed data. */
export interface SummaryReader {
  /** The keys of the conditions of the user's row filters. */
  readonly rowFilters: ReadonlySet<string>;
  readonly notBefore: number;
  /** Runs scans that no summary answers. */
  readonly run: SendScans;
  /** Runs a summary's scan, within the user's limits. */
  load(scan: Scan): Promise<ScanResult>;
  /** Called for each scan that a summary answers. */
  onOutcome(scan: Scan, outcome: 'summary'): void;
}

/**
 * Tiles on the server, for one provider of fixed data. Under load, it groups a table once by all
 * the groups that have been asked for, and computes later scans from that result.
 */
export class Summaries {
  readonly #families: LruMap<Family>;
  readonly #maxCells: number;
  #running = 0;

  constructor(maxCells: number) {
    this.#families = new LruMap(maxCells);
    this.#maxCells = maxCells;
  }

  answer(requests: readonly ScanRequest[], reader: SummaryReader): Promise<ScanResult>[] {
    const keys = requests.map(({ scan }) => this.#record(scan, reader));
    for (const key of new Set(keys)) if (key) this.#summarize(key, reader);
    const summaries = requests.map(({ scan }, i) => {
      const summary = this.#families.get(keys[i] ?? '')?.summary;
      const isUsable = summary && summary.startedAt > reader.notBefore;
      return isUsable && rewriteForTile(scan, summary.scan) ? summary : undefined;
    });
    const direct = this.#run(
      requests.filter((_, i) => !summaries[i]),
      reader,
    );
    return requests.map(async (request, i) => {
      const summary = summaries[i];
      if (!summary) return direct.shift()!;
      const tile = await untilAborted(summary.tile, request.signal);
      await nextTask();
      request.signal?.throwIfAborted();
      const result = tile?.compute(request.scan);
      if (result) reader.onOutcome(request.scan, 'summary');
      return result ?? this.#run([request], reader)[0]!;
    });
  }

  #run(requests: readonly ScanRequest[], { run }: SummaryReader): Promise<ScanResult>[] {
    if (requests.length === 0) return [];
    const results = run(requests);
    this.#running++;
    void Promise.allSettled(results).then(() => this.#running--);
    return results;
  }

  /** Adds a scan to its family, and returns the family's key. */
  #record(scan: Scan, { rowFilters }: SummaryReader): string | undefined {
    if (typeof scan.table !== 'string') return undefined;
    const wanted = emptySummary(scan, rowFilters);
    const key = keyOf(wanted);
    const weight = ENTRY_CELLS + key.length;
    const family =
      this.#families.get(key) ??
      this.#families.set(key, { wanted, batches: 0, isFinal: false }, weight);
    family.wanted = widenSummary(family.wanted, scan);
    return key;
  }

  #summarize(key: string, reader: SummaryReader): void {
    const family = this.#families.get(key);
    // Rows that only one batch has asked for may never be asked for again.
    if (!family || ++family.batches < 2 || family.isFinal) return;
    const { wanted: scan, summary: previous } = family;
    if (this.#running < BUSY_BATCHES || scan === previous?.scan || scan.groups.length === 0) return;
    const load = async (): Promise<Tile | undefined> => {
      const cells = await reader.load({ ...scan, limit: MAX_ROWS + 1 }).catch(() => undefined);
      const weight = ENTRY_CELLS + key.length + (cells ? cells.rowCount * cells.columns.length : 0);
      if (!cells || cells.rowCount > MAX_ROWS || weight > this.#maxCells) {
        Object.assign(family, { isFinal: true, summary: previous });
        return undefined;
      }
      this.#families.set(key, family, weight);
      return new Tile(scan, cells);
    };
    family.summary = { scan, startedAt: performance.now(), tile: load() };
  }
}
