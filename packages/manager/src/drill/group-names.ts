import {
  bindFilter,
  groupName,
  isFilter,
  type FilterInput,
  type Group,
  type Source,
  type ValueInput,
  type Where,
} from '@imkit/engine';
import type { SourceReader } from '../source-resolver';

/** A group as an option of the query was written for it, and as it is after the drill. */
export interface Move {
  readonly from: Group;
  readonly to: Group;
  /** The fields of the levels from `from` down to the one above `to`. */
  readonly passed: readonly string[];
}

/**
 * Rewrites the options that name a query's groups. What lists members of a type that the new group
 * cannot have, such as years after a drill to cities, is left out.
 */
export class GroupNames {
  readonly #moves: readonly Move[];
  readonly #source: Source;
  readonly #sources: SourceReader;

  constructor(moves: readonly Move[], source: Source, sources: SourceReader) {
    this.#moves = moves;
    this.#source = source;
    this.#sources = sources;
  }

  name(name: string): string {
    const group = this.#groupFor(name);
    return group ? groupName(group) : name;
  }

  where(where: Where): Where | undefined {
    if (isFilter(where)) {
      return this.#fits(where) ? { ...where, field: this.name(where.field) } : undefined;
    }
    if ('not' in where) {
      const negated = this.where(where.not);
      return negated && { not: negated };
    }
    const given = 'and' in where ? where.and : where.or;
    const parts = given.flatMap((part) => this.where(part) ?? []);
    if (parts.length === given.length) return 'and' in where ? { and: parts } : { or: parts };
    return 'and' in where && parts.length > 0 ? { and: parts } : undefined;
  }

  members<Members extends ValueInput | readonly ValueInput[]>(
    byGroup: Readonly<Record<string, Members>>,
  ): Record<string, Members> {
    const entries = Object.entries(byGroup).filter(([field, members]) =>
      this.#fits({ field, values: ([] as ValueInput[]).concat(members) }),
    );
    return Object.fromEntries(entries.map(([name, members]) => [this.name(name), members]));
  }

  /** A group with sets has two columns, and both become the drilled group. */
  #groupFor(name: string): Group | undefined {
    return this.#moves.find(
      ({ from }) => groupName(from) === name || (from.sets !== undefined && from.field === name),
    )?.to;
  }

  #fits(filter: FilterInput): boolean {
    const group = this.#groupFor(filter.field);
    if (!group) return true;
    try {
      bindFilter({ ...filter, field: group.field }, this.#source, this.#sources.calendar);
      return true;
    } catch {
      return false;
    }
  }
}
