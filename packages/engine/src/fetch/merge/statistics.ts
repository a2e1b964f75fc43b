import { MAIN } from '../../model/branch';
import { Column } from '../../scan/columns/column';
import type { Expression } from '../../scan/expression';
import { LruMap } from '../../scan/lru-map';
import type { Provider } from '../../scan/provider';
import type { Scan, ScanResult } from '../../scan/scan';
import { keyOf, requiredJoins } from '../../scan/walk';

/** The size of one complete result. Conditions and groups are held as their keys. */
export interface Observation {
  readonly where: readonly string[];
  readonly groups: readonly string[];
  readonly cells: number;
  /** The number of members of each group. Empty if the result was too large to count them. */
  readonly members: readonly number[];
  /** The number of rows that passed the conditions, if the scan counted them. */
  readonly rows: number | undefined;
}

const MAX_OBSERVATIONS = 200;
const MAX_TABLES = 200;
/** Counting the members of a larger result would delay it. */
const MAX_COUNTED_CELLS = 20_000;

/** What earlier results have shown of some rows. It steers merging, and never enters an answer. */
export class Statistics {
  readonly observations = new LruMap<Observation>(MAX_OBSERVATIONS);
  /** The least and greatest values seen, by the key of their expression. */
  readonly ranges = new LruMap<readonly [number, number]>(MAX_OBSERVATIONS);
  /** The shapes of merged scans that failed, were too large or were not exact. */
  readonly refused = new LruMap<true>(MAX_OBSERVATIONS);

  record(scan: Scan, { rowCount, columns }: ScanResult): void {
    if (scan.raw || scan.offset || rowCount >= (scan.limit ?? Infinity)) return;
    const where = scan.where.map(keyOf);
    const groups = scan.groups.map(keyOf);
    const counted = rowCount <= MAX_COUNTED_CELLS ? scan.groups : [];
    const members = counted.map((group, i) => this.#countMembers(group, columns[i]!));
    const position = scan.aggregates.findIndex(
      ({ aggregation, of, where }) => aggregation === 'count' && !of && !where,
    );
    const counts = position < 0 ? undefined : columns[groups.length + position];
    const rows = counts?.reduce<number>((sum, count) => sum + Number(count), 0);
    const observation = { where, groups, cells: rowCount, members, rows };
    this.observations.set(`${where.join()} ${groups.join()}`, observation);
  }

  #countMembers(group: Expression, values: ScanResult['columns'][number]): number {
    const members = new Set(Column.of(group.type, values).codes).size;
    const key = keyOf(group.kind === 'bucket' ? group.of : group);
    let [min, max] = this.ranges.get(key) ?? [Infinity, -Infinity];
    for (const value of values) {
      if (typeof value !== 'number') continue;
      if (value < min) min = value;
      if (value > max) max = value;
    }
    if (min < max) this.ranges.set(key, [min, max]);
    return members;
  }
}

/** A key that is equal for scans that start from the same rows. Lookups do not change rows. */
export function rowsKey({ branch = MAIN, table, joins }: Scan): string {
  return [branch, table, ...requiredJoins([], joins)].map(keyOf).join();
}

const byProvider = new WeakMap<Provider, LruMap<Statistics>>();

/** The statistics of a scan's rows. Each scope has its own. */
export function statisticsOf(provider: Provider, scope: string, scan: Scan): Statistics {
  let tables = byProvider.get(provider);
  if (!tables) byProvider.set(provider, (tables = new LruMap(MAX_TABLES)));
  const key = keyOf(scope) + rowsKey(scan);
  return tables.get(key) ?? tables.set(key, new Statistics());
}
