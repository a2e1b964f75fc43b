import type { FieldType, Value } from '../language/value/value';
import type { Cells } from '../plan/cells';
import { readAll } from '../plan/late-scans';
import type { GroupingSet } from '../plan/layout/grouping-set';
import type { ResultShape } from '../plan/layout/result-shape';
import { MEMBER, OTHER, TOTAL, type Roles } from '../plan/layout/roles';
import { excludedMembers, type TopN } from '../plan/layout/top-n';
import { measureColumn } from '../plan/measures/common/measure-column';
import type { PlannedMeasure } from '../plan/measures/common/planned-measure';
import type { Task } from '../scan/async/task';
import { Column } from '../scan/columns/column';

/**
 * All the rows of a result as columns, one grouping set after another, before sorting and paging.
 */
export class ResultTable {
  readonly rowCount: number;
  /** For each level, the member of each row; null in a total or "Other". */
  readonly members: readonly Column[];
  /** For each level, the role of each row. */
  readonly roles: readonly Column[];
  readonly #parts: readonly { groupingSet: GroupingSet; cells: Cells }[];
  readonly #values = new Map<PlannedMeasure, readonly unknown[]>();
  readonly #shape: ResultShape;
  readonly #tops: ReadonlyMap<number, TopN>;

  constructor(
    shape: ResultShape,
    groupingSets: readonly GroupingSet[],
    tops: ReadonlyMap<number, TopN>,
  ) {
    const parts = groupingSets.map((groupingSet) => ({
      groupingSet,
      cells: groupingSet.cells(tops),
    }));
    this.#parts = parts;
    this.#shape = shape;
    this.#tops = tops;
    this.rowCount = parts.reduce((sum, { cells }) => sum + cells.count, 0);
    this.members = shape.levels.map(({ group }, level) =>
      Column.concat(
        parts.map(({ groupingSet, cells }) =>
          groupingSet.roles[level] === MEMBER
            ? cells.key(group)
            : Column.empty(group.column.type, cells.count),
        ),
      ),
    );
    this.roles = shape.levels.map((_, level) => {
      const codes = new Uint8Array(this.rowCount);
      let start = 0;
      for (const { groupingSet, cells } of parts)
        codes.fill(groupingSet.roles[level]! + 1, start, (start += cells.count));
      return new Column('integer', [null, TOTAL, MEMBER, OTHER], codes);
    });
  }

  /** The roles of each grouping set. */
  get groupingSets(): Roles[] {
    return this.#parts.map(({ groupingSet }) => groupingSet.roles);
  }

  /** Computes the values of all measures. Call it before reading any. */
  *load(): Task<void> {
    yield* readAll(
      this.#parts.flatMap(({ groupingSet: { measures, sortedBy }, cells }) =>
        [...new Set([...measures, ...sortedBy])].flatMap((planned) =>
          planned ? () => this.#values.set(planned, planned.read(cells)) : [],
        ),
      ),
    );
  }

  /** The values of one of the query's measures, and their type if it was known beforehand. */
  measure(position: number): { values: readonly unknown[]; type: FieldType | undefined } {
    return this.#gather((groupingSet) => groupingSet.measures[position]!);
  }

  /** The values that a sort by a measure compares. */
  sortedBy(position: number): Column {
    const { values, type } = this.#gather((groupingSet) => groupingSet.sortedBy[position]!);
    return measureColumn(values, type);
  }

  /** For each row that is "Other" at a level, the top members that it excludes. */
  excludedAt(level: number): (readonly Value[] | undefined)[] {
    const { levels } = this.#shape;
    const above = levels[level]!.path.slice(0, -1);
    return this.#parts.flatMap(({ groupingSet: { roles }, cells }): (Value[] | undefined)[] => {
      if (roles[level] !== OTHER) return Array<undefined>(cells.count).fill(undefined);
      if (above.some((position) => roles[position] === OTHER))
        return Array<Value[]>(cells.count).fill([]);
      const parents = above.flatMap((position) =>
        roles[position] === MEMBER ? levels[position]!.group : [],
      );
      return excludedMembers(cells, this.#tops.get(level)!, parents);
    });
  }

  #gather(plannedIn: (groupingSet: GroupingSet) => PlannedMeasure): {
    values: readonly unknown[];
    type: FieldType | undefined;
  } {
    const planned = this.#parts.map(({ groupingSet }) => plannedIn(groupingSet));
    const [first = [], ...more] = planned.map((each) => this.#values.get(each)!);
    const types = new Set(planned.flatMap(({ type }) => type ?? []));
    return {
      values: more.length > 0 ? first.concat(...more) : first,
      type: types.size > 1 ? undefined : [...types][0],
    };
  }
}
