import type { Engine } from '@imkit/engine';
import type { Requester } from '../access/authenticate';
import { RequestError } from '../http/request-error';
import { isDatastore } from '../permissions/rights';
import { affectedColumnsOf, type AffectedColumns } from './affected-columns';
import type { ChangeAuthorizer } from './change-stream';

/**
 * Authorizes notifications for only the sources and branches that a user could scan. When a branch
 * is deleted, or the user loses access to it, they get one last notification for it.
 */
export async function createChangeAuthorizer(
  initial: Requester,
  engine: Engine,
  authenticate: () => Promise<Requester>,
): Promise<ChangeAuthorizer> {
  let requester = initial;
  /** For each source, the branches that the user already knows to exist. */
  const knownBranches = new Map<string, Set<string>>();
  const affectedBySource = new Map<string, AffectedColumns>();

  /**
   * The branches of a source that the user may read, or undefined if its provider has no branch
   * permissions. It also refreshes the source's entry in `affectedBySource`.
   */
  async function branchesOf(source: string): Promise<string[] | undefined> {
    const view = await requester.loadView(source);
    affectedBySource.set(source, affectedColumnsOf(view));
    const { provider } = view.source;
    if (!isDatastore(provider)) return undefined;
    return (await requester.rights.visibleBranches(provider)).map(({ name }) => name);
  }

  async function mayNotify(source: string, branch: string | undefined): Promise<boolean> {
    const readable = await branchesOf(source);
    if (!readable) return true;
    if (branch === undefined) return readable.length > 0;
    const known = knownBranches.get(source) ?? new Set();
    knownBranches.set(source, known);
    if (!readable.includes(branch)) return known.delete(branch);
    known.add(branch);
    return true;
  }

  for (const source of engine.sources) {
    // A source that fails here reports its error when scanned. It must not block the others'
    // changes.
    knownBranches.set(source, new Set(await branchesOf(source).catch(() => [])));
  }
  return {
    affectedColumns: (source, tables) => affectedBySource.get(source)?.(tables),
    async visibleSources(branch, sources) {
      const allowed = await Promise.all(
        sources.map((each) => mayNotify(each, branch).catch(falseOnRequestError)),
      );
      return sources.filter((_, position) => allowed[position]);
    },
    reauthenticate: () =>
      authenticate().then(
        (current) => (requester = current).tag === initial.tag,
        falseOnRequestError,
      ),
  };
}

function falseOnRequestError(error: unknown): false {
  if (error instanceof RequestError) return false;
  throw error;
}
