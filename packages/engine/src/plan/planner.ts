import type { Aggregate, Condition, Scan } from '../scan/scan';
import { keyOf } from '../scan/walk';
import { scanOf } from '../source/scan-of';
import type { Source } from '../source/source';
import type { Calendar } from '../time/calendar';
import type { BoundGroup } from './bind-group';

/** The groups and filters under which a measure is read. Each distinct scope is one scan. */
export interface Scope {
  readonly groups: readonly BoundGroup[];
  readonly where: readonly Condition[];
}

/** Where a value will be in the results of a plan's scans. */
export interface Slot {
  readonly scan: number;
  readonly column: number;
}

/** Gathers the aggregates that measures ask for into as few scans as their scopes allow. */
export class Planner {
  readonly #drafts: { key: string; scan: Scan; aggregates: Aggregate[] }[] = [];

  constructor(
    readonly source: Source,
    readonly calendar: Calendar,
  ) {}

  /** The position of the scan that lists the cells of a scope. */
  scanFor({ groups, where }: Scope): number {
    const expressions = groups.map((group) => group.expression);
    const scan = scanOf(this.source, { where, groups: expressions, aggregates: [] });
    const key = [...scan.groups, ...scan.where].map(keyOf).join();
    const position = this.#drafts.findIndex((draft) => draft.key === key);
    return position >= 0 ? position : this.#drafts.push({ key, scan, aggregates: [] }) - 1;
  }

  /** Has an aggregate computed in a scope, once however often it is asked for. */
  request(scope: Scope, aggregate: Aggregate): Slot {
    const scan = this.scanFor(scope);
    const { aggregates } = this.#drafts[scan]!;
    let position = aggregates.findIndex((other) => keyOf(other) === keyOf(aggregate));
    if (position < 0) position = aggregates.push(aggregate) - 1;
    return { scan, column: scope.groups.length + position };
  }

  /** The scans that answer every request so far. */
  scans(): Scan[] {
    return this.#drafts.map(({ scan, aggregates }) => {
      const isEmpty = scan.groups.length + aggregates.length === 0;
      return scanOf(this.source, {
        ...scan,
        aggregates: isEmpty ? [{ aggregation: 'count' }] : aggregates,
      });
    });
  }
}
