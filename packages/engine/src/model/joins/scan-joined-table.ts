import { one, type Task } from '../../scan/async/task';
import { RowTable } from '../../scan/memory/row-table';
import { Scanner } from '../../scan/memory/scanner';
import { tablesOf } from '../../scan/relations';
import type { Scan, ScanResult } from '../../scan/scan';
import { withSourceBranch } from '../branch';
import type { Runtime } from '../runtime';
import type { Source } from '../source';

/** Scans a joined table by itself, without the source's rows or the query's filters. */
export function* scanJoinedTable(source: Source, scan: Scan, runtime: Runtime): Task<ScanResult> {
  if (tablesOf(scan).length > 0)
    return yield* one(runtime.scan(source, withSourceBranch(source, scan), true));
  // Scan virtual tables locally: their rows are here, and a server refuses a scan with no source.
  return new Scanner((name) => new RowTable(name, [])).run(scan);
}
