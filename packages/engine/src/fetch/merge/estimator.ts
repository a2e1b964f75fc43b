import type { Condition, Expression } from '../../scan/expression';
import { keyOf } from '../../scan/walk';
import { conjunctsOf, fixedMembers, spanOf, widthOf } from './domains';
import type { Observation, Statistics } from './statistics';
import { DAY } from '../../language/time/milliseconds';

/** The guesses for a table, a group, a filter and a span of time of which nothing has been seen. */
const UNKNOWN = { rows: 1_000_000, members: 2000, share: 0.2, milliseconds: 5 * 365 * DAY };

/** Estimates the rows and cells of scans from their filters, and from the results seen so far. */
export class Estimator {
  /** The rows before any condition. Undefined if no scan has counted any. */
  readonly tableRows: number | undefined;
  readonly #statistics: Statistics;
  readonly #observations: readonly Observation[];
  readonly #mostRows: number;
  readonly #keyCounts: ReadonlyMap<string, number>;
  readonly #relevant = new Map<string, readonly Observation[]>();

  /** `keyCounts` gives the rows of each lookup table, by the key of the expression joined to it. */
  constructor(statistics: Statistics, keyCounts: ReadonlyMap<string, number> = new Map()) {
    this.#statistics = statistics;
    this.#keyCounts = keyCounts;
    this.#observations = Array.from(statistics.observations, ([, observation]) => observation);
    const counted = this.#observations.filter(({ rows }) => rows !== undefined);
    this.#mostRows = Math.max(0, ...counted.map(({ rows = 0 }) => rows));
    const isWhole = counted.some(({ where }) => where.length === 0);
    if (counted.length > 0) this.tableRows = this.#mostRows / (isWhole ? 1 : UNKNOWN.share / 2);
  }

  /** The rows that pass some conditions. */
  rows(where: readonly Condition[]): number {
    const { rows, others } = this.#nearest(where);
    return rows * this.share(others);
  }

  /** The rows last seen under as many of some conditions as possible, and the remaining conditions. */
  #nearest(where: readonly Condition[]): { rows: number; others: Condition[] } {
    const keys = where.map(keyOf);
    let nearest: Observation | undefined;
    for (const seen of this.#observationsFor(where)) {
      const isNearer = seen.rows !== undefined && seen.where.length >= (nearest?.where.length ?? 0);
      if (isNearer && isSubset(seen.where, keys)) nearest = seen;
    }
    const others = where.filter((_, i) => !nearest?.where.includes(keys[i]!));
    return { rows: nearest?.rows ?? this.tableRows ?? UNKNOWN.rows, others };
  }

  /** The fraction of rows that pass some conditions. */
  share(conditions: readonly Condition[]): number {
    const parts = conditions.flatMap(conjunctsOf);
    const ranged = new Set<string>();
    return parts.reduce((share, part) => {
      if (part.kind !== 'compare') return share * this.#shareOf(part);
      const key = keyOf(part.of);
      if (ranged.has(key)) return share;
      ranged.add(key);
      const all = this.#statistics.ranges.get(key);
      if (!all) return share * UNKNOWN.share;
      return share * Math.max(spanOf(part.of, parts, all) / (all[1] - all[0]), 0.001);
    }, 1);
  }

  /** The combinations of some groups that have rows under some conditions. */
  cells(groups: readonly Expression[], where: readonly Condition[]): number {
    const keys = groups.map(keyOf);
    const members = groups.map((group) => this.#members(group, where));
    let cells = members.reduce((product, count) => product * count, 1);
    // Groups are often correlated, as a route and its distance are, which a joint result reveals.
    for (const seen of this.#observationsFor(where)) {
      if (seen.groups.length < 2) continue;
      const others = members.reduce(
        (product, count, i) => (seen.groups.includes(keys[i]!) ? product : product * count),
        1,
      );
      cells = Math.min(cells, seen.cells * others);
    }
    // A filter keeps more rows than average members would give it, since people click the largest.
    const mostRows = Math.sqrt(this.rows(where) * this.#nearest(where).rows);
    return Math.max(1, Math.min(cells, mostRows));
  }

  #shareOf(condition: Condition): number {
    if (condition.kind === 'not') return Math.max(1 - this.share([condition.condition]), 0.01);
    if (condition.kind === 'in') return this.#shareOfList(condition.of, condition.values.length);
    if (condition.kind !== 'or') return UNKNOWN.share;
    const sum = condition.conditions.reduce((total, part) => total + this.share([part]), 0);
    return Math.min(1, sum);
  }

  #shareOfList(of: Expression, length: number): number {
    const key = keyOf(of);
    const seen = this.#observationsFor([]).map(
      ({ groups, members }) => members[groups.indexOf(key)] ?? 0,
    );
    const members = Math.max(fixedMembers(of) ?? 0, ...seen);
    if (members === 0) return UNKNOWN.share;
    // A list of a lookup's keys has many that no row uses.
    const ofKeys = Math.max(length / (this.#keyCounts.get(key) ?? 1), UNKNOWN.share);
    return Math.min(1, length / members, ofKeys);
  }

  #members(group: Expression, where: readonly Condition[]): number {
    const key = keyOf(group);
    const tests = where.flatMap(conjunctsOf);
    const counts = this.#observationsFor(where).flatMap(
      ({ groups, members }) => members[groups.indexOf(key)] ?? [],
    );
    for (const test of tests)
      if (test.kind === 'in' && keyOf(test.of) === key) counts.push(test.values.length);
    if (group.kind === 'bucket') {
      const span = spanOf(group.of, tests, this.#statistics.ranges.get(keyOf(group.of)));
      if (span < Infinity) counts.push(Math.floor(span / widthOf(group.bucket)) + 1);
    }
    return Math.max(1, counts.length > 0 ? Math.min(...counts) : this.#guessMembers(group));
  }

  #guessMembers(group: Expression): number {
    if (group.kind === 'bucket' && group.bucket.kind === 'time')
      return UNKNOWN.milliseconds / widthOf(group.bucket);
    return fixedMembers(group) ?? this.#keyCounts.get(keyOf(group)) ?? UNKNOWN.members;
  }

  /** The results that were of these rows and more, or else of most of the table. */
  #observationsFor(where: readonly Condition[]): readonly Observation[] {
    const keys = where.map(keyOf);
    const key = keys.join();
    let relevant = this.#relevant.get(key);
    if (!relevant) {
      relevant = this.#observations.filter(
        ({ where, rows = 0 }) => rows > this.#mostRows / 2 || isSubset(where, keys),
      );
      this.#relevant.set(key, relevant);
    }
    return relevant;
  }
}

function isSubset(some: readonly string[], all: readonly string[]): boolean {
  return some.every((key) => all.includes(key));
}
