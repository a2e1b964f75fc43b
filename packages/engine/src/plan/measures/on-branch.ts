import type { NodeOf } from '../../language/measure/node';
import { checkBranch, MAIN } from '../../model/branch';
import { checkUnique } from '../../model/joins/join-keys';
import type { Source } from '../../model/source';
import { one, type Task } from '../../scan/async/task';
import { Column } from '../../scan/columns/column';
import type { BoundGroup } from '../bind-group';
import { Cells } from '../cells';
import { Planner, type Deferred } from '../planner';
import { like, type Context, type Planned } from './planned';

/** Plans a measure on another branch. Cells that have rows only there join those of the scope. */
export function planOnBranch({ of, branch }: NodeOf<'onBranch'>, context: Context): Planned {
  const { planner, scope } = context;
  if (branch === (planner.source.branch ?? MAIN)) return context.plan(of);
  checkBranch(planner.source, branch);
  const other = planner.defer(`on ${branch}`, () => new OtherBranch(planner, branch)).planner;
  if (scope.groups.length > 0) {
    const listed = other.cells(scope);
    planner.addCells(scope, (cells) => union(cells, listed(), scope.groups));
  }
  const planned = context.plan(of, { planner: other });
  return like(planned, (cells) => planned.read(cells));
}

/** The requests of a query on a branch other than its own, with the query's joins and fields. */
class OtherBranch implements Deferred {
  readonly planner: Planner;
  readonly #branch: string;
  #edition: Source | undefined;

  constructor(parent: Planner, branch: string) {
    const { source, runtime } = parent;
    this.#branch = branch;
    // Planning cannot wait for the branch's version, so scans are given it as they leave.
    const current = (of: Source): Source => ({ ...of, version: this.#edition!.version });
    this.planner = parent.fork({
      source: { ...source, branch: branch === MAIN ? undefined : branch },
      runtime: { ...runtime, scan: (of, ...rest) => runtime.scan(current(of), ...rest) },
    });
  }

  *fetch(): Task<void> {
    const { source, runtime } = this.planner;
    const edition = runtime.source(source.name, this.#branch);
    // Waiting takes a round, which would put these scans after those of the query's own branch.
    const { joins } = (this.#edition = edition.peek() ?? (yield* one(edition)));
    for (const join of source.joins.slice(joins.length)) {
      if (!join.type) yield* checkUnique(source, join, runtime);
    }
    yield* this.planner.fetch();
  }
}

function union(own: Cells, others: Cells, groups: readonly BoundGroup[]): Cells {
  const keys = groups.map((group) => Column.concat([own.key(group), others.key(group)]));
  const all = Cells.of(own.count + others.count, groups, keys).distinct(groups);
  // A scan's own cells are read without matching, so they are kept if they are all that there is.
  return all.count === own.count ? own : all;
}
