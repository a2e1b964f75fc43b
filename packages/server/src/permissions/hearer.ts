import type { Engine } from '@imkit/engine';
import type { Visitor } from '../access';
import type { Hearer } from '../changes/change-stream';
import { reachOf, type Reach } from '../changes/reach';
import { Refusal } from '../refusal';
import { isDatastore } from './rights';

/**
 * Lets a user hear of changes to just the sources and branches that they could scan. That a branch
 * was deleted, or closed to them, is the last that they hear of it.
 */
export async function hearerOf(
  first: Visitor,
  engine: Engine,
  admitAgain: () => Promise<Visitor>,
): Promise<Hearer> {
  let visitor = first;
  /** For each source, the branches that the user has been let know of. */
  const known = new Map<string, Set<string>>();
  const reaches = new Map<string, Reach>();

  /** Undefined for a provider that keeps no branch from anyone. */
  async function branchesOf(source: string): Promise<string[] | undefined> {
    const view = await visitor.viewOf(source);
    reaches.set(source, reachOf(view));
    const { provider } = view.source;
    if (!isDatastore(provider)) return undefined;
    return (await visitor.rights.branchesOf(provider)).map(({ name }) => name);
  }

  async function mayHear(source: string, branch: string | undefined): Promise<boolean> {
    const readable = await branchesOf(source);
    if (!readable) return true;
    if (branch === undefined) return readable.length > 0;
    const heard = known.get(source) ?? new Set();
    known.set(source, heard);
    if (!readable.includes(branch)) return heard.delete(branch);
    heard.add(branch);
    return true;
  }

  for (const source of engine.sources) {
    // A source that fails now says so when it is scanned, and must not silence the others.
    known.set(source, new Set(await branchesOf(source).catch(() => [])));
  }
  return {
    reached: (source, tables) => reaches.get(source)?.(tables),
    async audible(branch, sources) {
      const may = await Promise.all(sources.map((each) => mayHear(each, branch).catch(ifRefused)));
      return sources.filter((_, position) => may[position]);
    },
    isStillAdmitted: () => admitAgain().then((now) => (visitor = now).tag === first.tag, ifRefused),
  };
}

function ifRefused(error: unknown): false {
  if (error instanceof Refusal) return false;
  throw error;
}
