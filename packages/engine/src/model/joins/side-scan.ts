import { one, type Task } from '../../scan/async/task';
import { RowTable } from '../../scan/memory/row-table';
import { Scanner } from '../../scan/memory/scanner';
import { tablesOf } from '../../scan/relations';
import type { Scan, ScanResult } from '../../scan/scan';
import { onBranchOf } from '../branch';
import type { Runtime } from '../runtime';
import type { Source } from '../source';

/** Scans a table that is joined to a source, apart from the source's rows and from any filter. */
export function* sideScan(source: Source, scan: Scan, runtime: Runtime): Task<ScanResult> {
  if (tablesOf(scan).length > 0)
    return yield* one(runtime.scan(source, onBranchOf(source, scan), true));
  // Virtual tables are here already, and a server would refuse a scan that reads no source.
  return new Scanner((name) => new RowTable(name, [])).run(scan);
}
