import type { Calendar, Clock } from '../language/time/calendar';
import type { Loadable } from '../scan/async/task';
import type { TableSchema } from '../scan/provider';
import type { Scan, ScanResult } from '../scan/scan';
import type { Source } from './source';

/** A query's interface to the engine: the calendar, sources and scan fetching. */
export interface Runtime {
  readonly calendar: Calendar & Clock;
  readonly locale: string;
  /** The query's context values. */
  readonly context: Readonly<Record<string, unknown>>;
  /** Loads a source as first described or, given a branch, its current version on that branch. */
  source(name: string, branch?: string): Loadable<Source>;
  /** The columns of a table of a source's provider. */
  schema(source: Source, table: string): Loadable<TableSchema>;
  /** `ignoresFilters` marks a scan that is independent of the query's filters, so needs no tile. */
  scan(source: Source, scan: Scan, ignoresFilters?: boolean): Loadable<ScanResult>;
  /** Passes each batch of a raw scan to `consume`, and yields the row count. Nothing is cached. */
  stream(source: Source, scan: Scan, consume: (batch: ScanResult) => void): Loadable<number>;
}
