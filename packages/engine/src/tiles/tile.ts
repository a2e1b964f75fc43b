import { bucketBounds } from '../group/bucket';
import { Column } from '../memory/column';
import { scanColumns } from '../memory/scan-columns';
import { arrange } from '../scan/arrange';
import {
  scanTypes,
  type Aggregate,
  type ColumnExpression,
  type Expression,
  type Scan,
  type ScanResult,
  type Test,
} from '../scan/scan';
import { distinct, keyOf, mapTests, testsOf } from '../scan/walk';
import { scanOf } from '../source/scan-of';
import type { Source } from '../source/source';
import { decompose } from './partials';

/** The scan of a tile that answers `scan` under any filter on the `axes`, if there can be one. */
export function tileScan(
  source: Source,
  scan: Scan,
  axes: readonly Expression[],
): Scan | undefined {
  const aggregates: Aggregate[] = [];
  for (const aggregate of scan.aggregates) {
    const parts = decompose(aggregate);
    if (!parts) return undefined;
    aggregates.push(...parts.partials.map((partial) => partial.aggregate));
  }
  const groups = distinct([...scan.groups, ...axes]);
  return scanOf(source, { where: scan.where, groups, aggregates: distinct(aggregates) });
}

/** Partial aggregates at a fine grain, from which coarser and narrower scans follow exactly. */
export class Tile {
  readonly #scan: Scan;
  readonly #rowCount: number;
  readonly #columns: readonly Column[];
  /** Stands for each group and aggregate of the tile's scan as a column of the tile, by key. */
  readonly #stored: ReadonlyMap<string, ColumnExpression>;

  constructor(scan: Scan, { rowCount, columns }: ScanResult) {
    const types = scanTypes(scan);
    this.#scan = scan;
    this.#rowCount = rowCount;
    this.#columns = columns.map((values, i) =>
      Column.encode(types[i]!, rowCount, (row) => values[row] ?? null),
    );
    this.#stored = new Map(
      [...scan.groups, ...scan.aggregates].map((part, i) => [
        keyOf(part),
        { kind: 'column', type: types[i]!, name: String(i), scale: scaleOf(part) },
      ]),
    );
  }

  get byteLength(): number {
    return this.#columns.reduce((bytes, column) => bytes + column.byteLength, 0);
  }

  /** What the provider would give for a scan of the same source; undefined if the tile cannot say. */
  answer(scan: Scan): ScanResult | undefined {
    const groups = allOrNone(scan.groups, (group) => this.#stored.get(keyOf(group)));
    const where = groups && this.#remainingConditions(scan);
    const parts = where && allOrNone(scan.aggregates, decompose);
    if (!groups || !where || !parts) return undefined;
    const aggregates = allOrNone(
      parts.flatMap(({ partials }) => partials),
      ({ aggregate, merge }) => {
        const of = this.#stored.get(keyOf(aggregate));
        return of && { aggregation: merge, of };
      },
    );
    if (!aggregates) return undefined;

    const read = (stored: Expression): Column =>
      this.#columns[Number((stored as ColumnExpression).name)]!;
    const merged = scanColumns({ where, groups, aggregates }, this.#rowCount, read);
    const partials = merged.columns.slice(groups.length);
    const columns = [
      ...merged.columns.slice(0, groups.length),
      ...parts.map((part) => part.finish(partials.splice(0, part.partials.length))),
    ];
    return arrange({ rowCount: merged.rowCount, columns }, scanTypes(scan), scan);
  }

  /** The scan's conditions that the tile was not made under, restated on the tile's columns. */
  #remainingConditions(scan: Scan): Scan['where'] | undefined {
    const remaining = new Map(scan.where.map((condition) => [keyOf(condition), condition]));
    if (!this.#scan.where.every((applied) => remaining.delete(keyOf(applied)))) return undefined;
    return allOrNone([...remaining.values()], (condition) => {
      if (!testsOf(condition).every((test) => this.#columnFor(test))) return undefined;
      return mapTests(condition, (test) => ({ ...test, of: this.#columnFor(test)! }));
    });
  }

  #columnFor(test: Test): ColumnExpression | undefined {
    const group = this.#scan.groups.find((group) => decides(group, test));
    return group && this.#stored.get(keyOf(group));
  }
}

/** Whether a test gives the same verdict on a group's key as on each row of that group. */
function decides(group: Expression, test: Test): boolean {
  if (keyOf(group) === keyOf(test.of)) return true;
  if (group.kind !== 'bucket' || keyOf(group.of) !== keyOf(test.of)) return false;
  if (test.kind === 'in') return test.values.every((value) => value === null);
  if (test.kind !== 'compare' || typeof test.value !== 'number') return false;
  const isHalfOpen = test.comparison === '>=' || test.comparison === '<';
  return isHalfOpen && bucketBounds(test.value, group.bucket)[0] === test.value;
}

function scaleOf(part: Expression | Aggregate): number | undefined {
  const isSum = 'aggregation' in part && part.aggregation === 'sum';
  return isSum && part.of?.kind === 'column' ? part.of.scale : undefined;
}

function allOrNone<Item, Mapped>(
  items: readonly Item[],
  map: (item: Item) => Mapped | undefined,
): Mapped[] | undefined {
  const mapped: Mapped[] = [];
  for (const item of items) {
    const one = map(item);
    if (one === undefined) return undefined;
    mapped.push(one);
  }
  return mapped;
}
