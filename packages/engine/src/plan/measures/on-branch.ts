import type { NodeOf } from '../../language/measure/node';
import { checkBranch, MAIN } from '../../model/branch';
import { checkUnique } from '../../model/joins/join-keys';
import type { Source } from '../../model/source';
import { one, type Task } from '../../scan/async/task';
import { Planner, type DeferredFetch } from '../planner';
import { withReader, type MeasureContext, type PlannedMeasure } from './common/planned-measure';

/** Plans a measure on another branch. Cells that have rows only on that branch are added too. */
export function planOnBranch(
  { of, branch }: NodeOf<'onBranch'>,
  context: MeasureContext,
): PlannedMeasure {
  const { planner, scope } = context;
  if (branch === (planner.source.branch ?? MAIN)) return context.plan(of);
  checkBranch(planner.source, branch);
  const other = planner.defer(`on ${branch}`, () => new BranchFetch(planner, branch)).planner;
  if (scope.groups.length > 0) {
    const listCells = other.cells(scope);
    planner.addCells(scope, (cells) => cells.union(listCells(), scope.groups));
  }
  const planned = context.plan(of, { planner: other });
  return withReader(planned, (cells) => planned.read(cells));
}

/** Plans and fetches a query's scans on another branch, with the query's joins and fields. */
class BranchFetch implements DeferredFetch {
  readonly planner: Planner;
  readonly #branch: string;
  #current: Source | undefined;

  constructor(parent: Planner, branch: string) {
    const { source, runtime } = parent;
    this.#branch = branch;
    // Planning is synchronous and the branch's version is not loaded yet, so each scan gets the
    // version when it is sent.
    const withVersion = (of: Source): Source => ({ ...of, version: this.#current!.version });
    this.planner = parent.fork({
      source: { ...source, branch: branch === MAIN ? undefined : branch },
      runtime: { ...runtime, scan: (of, ...rest) => runtime.scan(withVersion(of), ...rest) },
    });
  }

  *fetch(): Task<void> {
    const { source, runtime } = this.planner;
    const version = runtime.source(source.name, this.#branch);
    // Peek first: yielding costs a round, which would delay these scans until after those of the
    // query's own branch.
    const { joins } = (this.#current = version.peek() ?? (yield* one(version)));
    for (const join of source.joins.slice(joins.length)) {
      if (!join.type) yield* checkUnique(source, join, runtime);
    }
    yield* this.planner.fetch();
  }
}
