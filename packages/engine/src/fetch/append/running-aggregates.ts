import type { CallOptions } from '../../scan/provider';
import { LruMap } from '../../scan/lru-map';
import { tablesOf } from '../../scan/relations';
import type { Scan, ScanResult } from '../../scan/scan';
import { keyOf } from '../../scan/walk';
import { partialsOf } from '../tiles/partials';
import { Tile } from '../tiles/tile';

/** A growing table at one moment. */
export interface Moment {
  readonly rowCount: number;
  scan(scan: Scan, options?: CallOptions): Promise<ScanResult>;
  /** Scans only the rows from a position on. */
  scanFrom(start: number, scan: Scan, options?: CallOptions): Promise<ScanResult>;
}

/** The budget in cells, and the least weight of an entry, which bounds their number. */
const MAX_CELLS = 2_000_000;
const ENTRY_CELLS = 10_000;

/** Keeps the partial aggregates of recent scans, so that repeating one reads only the new rows. */
export class RunningAggregates {
  readonly #table: string;
  readonly #entries = new LruMap<{ rowCount: number; cells: ScanResult }>(MAX_CELLS);

  constructor(table: string) {
    this.#table = table;
  }

  async scan(scan: Scan, moment: Moment, options?: CallOptions): Promise<ScanResult> {
    const partial = this.#partialScanOf(scan);
    if (!partial) return moment.scan(scan, options);
    const key = keyOf(partial);
    const { rowCount } = moment;
    const known = this.#entries.get(key);
    const merged =
      known &&
      known.rowCount <= rowCount &&
      merge(partial, known.cells, await moment.scanFrom(known.rowCount, partial, options));
    const cells = merged || (await moment.scan(partial, options));
    const weight = Math.max(cells.rowCount * cells.columns.length, ENTRY_CELLS);
    this.#entries.set(key, { rowCount, cells }, weight);
    return new Tile(partial, cells).compute(scan) ?? moment.scan(scan, options);
  }

  /** The scan for every cell's partial aggregates, if those of old and new rows can be merged. */
  #partialScanOf({ table, joins, where, groups, raw, ...scan }: Scan): Scan | undefined {
    const aggregates = partialsOf(scan.aggregates);
    if (raw || table !== this.#table || !aggregates) return undefined;
    // In a join of the table with itself, new rows also pair with old ones.
    const joined = joins.flatMap((join) =>
      tablesOf({ table: join.table, joins: [], where: [], groups: [], aggregates: [] }),
    );
    return joined.includes(table) ? undefined : { table, joins, where, groups, aggregates };
  }
}

/** Merges the cells of two sets of rows. Returns undefined if a sum would not be exact. */
function merge(scan: Scan, a: ScanResult, b: ScanResult): ScanResult | undefined {
  const columns = a.columns.map((values, i) => values.concat(b.columns[i]!));
  return new Tile(scan, { rowCount: a.rowCount + b.rowCount, columns }).compute(scan);
}
