import type { Value } from '../../language/value/value';
import { atOnce } from '../../scan/async/time-slices';
import { aggregateRows } from '../../scan/columns/aggregate-rows';
import { blocksOf } from '../../scan/columns/block';
import { Column } from '../../scan/columns/column';
import { computeColumn } from '../../scan/columns/compute-column';
import type { Grouping } from '../../scan/columns/group-rows';
import { scanColumns } from '../../scan/columns/scan-columns';
import { arrange } from '../../scan/columns/sort-rows';
import type { ColumnExpression, Expression } from '../../scan/expression';
import { LruMap } from '../../scan/lru-map';
import { predicate, valueTest } from '../../scan/predicate';
import type { Scan, ScanResult } from '../../scan/scan';
import { canonical, joinConditions, keyOf, positionOf, testsOf } from '../../scan/walk';
import { CellIndex } from './cell-index';
import { rewriteForTile, type Restated } from './rewrite-for-tile';
import { runningTotals, type SpanSums } from './running-totals';

/** An index, with the sums along it of those of the tile's columns that have been asked for. */
interface Reading {
  readonly index: CellIndex;
  readonly sums: Map<string, SpanSums | undefined>;
}

/** Partial aggregates at a fine grain, from which coarser and narrower scans follow exactly. */
export class Tile {
  readonly #cells: ScanResult;
  /** One for each way in which the cells have lately been grouped and filtered. */
  readonly #readings = new LruMap<Reading>(8);

  constructor(
    readonly scan: Scan,
    cells: ScanResult,
  ) {
    this.#cells = cells;
  }

  /** Roughly how much memory the tile holds. It grows with each new way of reading it. */
  get byteLength(): number {
    const { rowCount, columns } = this.#cells;
    let perCell = 16 * columns.length;
    for (const [, { sums }] of this.#readings) {
      perCell += 8;
      for (const running of sums.values()) perCell += running ? 12 : 32;
    }
    return rowCount * perCell;
  }

  /** What the provider would give for a scan of the same source; undefined if the tile cannot say. */
  answer(scan: Scan): ScanResult | undefined {
    const restated = rewriteForTile(scan, this.scan);
    if (!restated) return undefined;
    const { rowCount, columns } =
      restated.where.length > 0
        ? this.#mergeSelected(restated)
        : atOnce(scanColumns(restated, blocksOf(this.#cells.rowCount), this.#read));
    const partials = columns.slice(scan.groups.length);
    const finished = restated.parts.map((part) =>
      part.finish(partials.splice(0, part.partials.length)),
    );
    return arrange(
      { rowCount, columns: [...columns.slice(0, scan.groups.length), ...finished] },
      scan,
    );
  }

  #mergeSelected({ where, groups, aggregates }: Restated): ScanResult {
    const axis = canonical(where.flatMap(testsOf).map((test) => test.of));
    const { index, sums } = this.#readingOf(groups, axis);
    const spans = index.find(
      predicate<number>(joinConditions('and', where), (test) => {
        const members = index.axis[positionOf(test.of, axis)]!;
        const passes = valueTest(test);
        return (member) => passes(members.valueAt(member));
      }),
    );

    let listed: Grouping | undefined;
    const partials = aggregates.map((aggregate) => {
      const { aggregation, of } = aggregate;
      if (aggregation === 'sum' && !sums.has(of.name))
        sums.set(of.name, runningTotals(this.#values(of), index.order, of.scale));
      const running = aggregation === 'sum' && sums.get(of.name);
      return running
        ? running(spans)
        : aggregateRows((listed ??= index.list(spans)), aggregate, this.#read);
    });
    const keys = index.keys.map((key) => key.take(spans.present).toArray());
    return { rowCount: spans.present.length, columns: [...keys, ...partials] };
  }

  #readingOf(groups: readonly Expression[], axis: readonly Expression[]): Reading {
    const key = `${groups.map(keyOf).join()} ${axis.map(keyOf).join()}`;
    const { rowCount } = this.#cells;
    return (
      this.#readings.get(key) ??
      this.#readings.set(key, {
        index: new CellIndex(rowCount, groups.map(this.#read), axis.map(this.#read)),
        sums: new Map(),
      })
    );
  }

  #values({ name }: ColumnExpression): readonly Value[] {
    return this.#cells.columns[Number(name)]!;
  }

  readonly #read = (expression: Expression): Column =>
    expression.kind === 'column'
      ? Column.of(expression.type, this.#values(expression))
      : computeColumn(expression, this.#cells.rowCount, this.#read);
}
