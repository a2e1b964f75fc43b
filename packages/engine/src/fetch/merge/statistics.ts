import { Column } from '../../scan/columns/column';
import type { Expression } from '../../scan/expression';
import { LruMap } from '../../scan/lru-map';
import type { Scan, ScanResult } from '../../scan/scan';
import { keyOf } from '../../scan/walk';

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

/** The budget of each kind of record, in characters of keys, and the least weight of one. */
const MAX_LENGTH = 200_000;
const ENTRY_LENGTH = 1000;
/** Counting the members of a larger result would delay it. */
const MAX_COUNTED_CELLS = 10_000;

/** What earlier results have shown of some rows. It steers merging, and never enters an answer. */
export class Statistics {
  readonly observations = new LruMap<Observation>(MAX_LENGTH);
  /** The least and greatest values seen, by the key of their expression. */
  readonly ranges = new LruMap<readonly [number, number]>(MAX_LENGTH);
  /** The shapes of merged scans that failed, were too large or were not exact. */
  readonly refused = new LruMap<true>(MAX_LENGTH);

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
    const key = `${where.join()} ${groups.join()}`;
    this.observations.set(key, observation, weightOf(key));
  }

  refuse(shape: string): void {
    this.refused.set(shape, true, weightOf(shape));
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
    if (min < max) this.ranges.set(key, [min, max], weightOf(key));
    return members;
  }
}

function weightOf(key: string): number {
  return Math.max(key.length, ENTRY_LENGTH);
}
