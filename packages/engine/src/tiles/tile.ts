import { Column } from '../memory/column';
import { computeColumn } from '../memory/compute-column';
import { scanColumns } from '../memory/scan-columns';
import { arrange } from '../memory/sort-rows';
import type { Expression } from '../scan/expression';
import { scanTypes, type Scan, type ScanResult } from '../scan/scan';
import { restate } from './restate';

/** Partial aggregates at a fine grain, from which coarser and narrower scans follow exactly. */
export class Tile {
  readonly #rowCount: number;
  readonly #columns: readonly Column[];

  constructor(
    readonly scan: Scan,
    { rowCount, columns }: ScanResult,
  ) {
    const types = scanTypes(scan);
    this.#rowCount = rowCount;
    this.#columns = columns.map((values, i) => Column.of(types[i]!, values));
  }

  get byteLength(): number {
    return this.#columns.reduce((bytes, column) => bytes + column.byteLength, 0);
  }

  /** What the provider would give for a scan of the same source; undefined if the tile cannot say. */
  answer(scan: Scan): ScanResult | undefined {
    const restated = restate(scan, this.scan);
    if (!restated) return undefined;
    const read = (expression: Expression): Column =>
      expression.kind === 'column'
        ? this.#columns[Number(expression.name)]!
        : computeColumn(expression, this.#rowCount, read);
    const { rowCount, columns } = scanColumns(restated, this.#rowCount, read);
    const partials = columns.slice(scan.groups.length);
    const finished = restated.parts.map((part) =>
      part.finish(partials.splice(0, part.partials.length)),
    );
    return arrange(
      { rowCount, columns: [...columns.slice(0, scan.groups.length), ...finished] },
      scan,
    );
  }
}
