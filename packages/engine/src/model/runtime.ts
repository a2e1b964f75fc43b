import type { Calendar, Clock } from '../language/time/calendar';
import type { Need } from '../scan/async/task';
import type { TableSchema } from '../scan/provider';
import type { Scan, ScanResult } from '../scan/scan';
import type { Source } from './source';

/** All that a query takes from the world outside it. */
export interface Runtime {
  readonly calendar: Calendar & Clock;
  /** The query's context values. */
  readonly context: Readonly<Record<string, unknown>>;
  /** A source as it was described or, given a branch, as its data there is now. */
  source(name: string, branch?: string): Need<Source>;
  /** The columns of a table of a source's provider. */
  schema(source: Source, table: string): Need<TableSchema>;
  /** `isFixed` says that the scan does not depend on the query's filters, so no tile would help. */
  scan(source: Source, scan: Scan, isFixed?: boolean): Need<ScanResult>;
  /** Hands each batch of a raw scan to `consume`, and gives the number of rows. None is kept. */
  stream(source: Source, scan: Scan, consume: (batch: ScanResult) => void): Need<number>;
}
