import type { Provider } from '../../scan/provider';
import type { Scan } from '../../scan/scan';
import { indexOfPart, keyOf, testsOf } from '../../scan/walk';
import { costOf, DATABASE_COSTS, DERIVE_COST, MEMORY_COSTS } from './costs';
import { Estimator } from './estimator';
import { membersOf, type KnownLookup, type Member } from './member';
import { passOf, type Pass } from './pass';
import type { Statistics } from './statistics';

/** The most cells that scans are computed from. It keeps each computation a short task. */
const MAX_CELLS = 100_000;
/** A merged scan may have this many times its estimated cells, and at least `MIN_CAP`. */
const TOLERANCE = 8;
const MIN_CAP = 20_000;
/** An index may serve a filter that keeps less than this fraction of the rows. */
const SELECTIVE = 0.25;
/** A scan is compared with this many passes, which keeps planning linear in a long batch. */
const MAX_CANDIDATES = 16;

/** Some members with the cost of answering them, by a pass or else by the one member's request. */
interface Candidate {
  readonly members: readonly Member[];
  readonly pass: Pass | undefined;
  readonly cells: number;
  readonly cost: number;
}

/**
 * Merges scans of the same rows wherever that is estimated to be quicker. Scans that are in none of
 * the passes are best sent as they are. A pass whose result reaches its `limit` is too large.
 */
export function planPasses(
  scans: readonly Scan[],
  lookups: ReadonlyMap<string, KnownLookup>,
  statistics: Statistics,
  storage: Provider['storage'] = 'indexed',
): Pass[] {
  const keyCounts = Array.from(
    lookups.values(),
    ({ key, table }) => [keyOf(key), table.rowCount] as const,
  );
  const estimator = new Estimator(statistics, new Map(keyCounts));
  const costs = storage === 'memory' ? MEMORY_COSTS : DATABASE_COSTS;

  function unmerged(member: Member): Candidate {
    const { request } = member;
    const cells = estimator.cells(request.groups, request.where);
    return {
      members: [member],
      pass: undefined,
      cells,
      cost: costOf(request, cells, estimator, costs),
    };
  }

  function losesIndex({ scan }: Member, pass: Pass): boolean {
    const own = scan.where.filter((condition) => indexOfPart(condition, pass.scan.where) < 0);
    return storage === 'indexed' && (estimator.share(own) < SELECTIVE || asksOnlyExtremes(scan));
  }

  function merged(members: readonly Member[]): Candidate[] {
    const pass = passOf(members);
    if (!pass || statistics.refused.get(shapeOf(pass))) return [];
    if (members.some((member) => losesIndex(member, pass))) return [];
    const cells = estimator.cells(pass.scan.groups, pass.scan.where);
    if (cells > MAX_CELLS && !isUniform(pass)) return [];
    const derived = pass.readings.filter(({ isDirect }) => !isDirect).length;
    const cost = costOf(pass.scan, cells, estimator, costs) + cells * derived * DERIVE_COST;
    return [{ members, pass, cells, cost }];
  }

  const choices = scans.map((scan) => {
    const ways = membersOf(scan, lookups);
    const rewritten = ways.filter((way) => isRewritten(way)).flatMap((way) => merged([way]));
    const alone = [unmerged(ways[0]!), ...rewritten].reduce((a, b) => (b.cost < a.cost ? b : a));
    return { ways, alone };
  });

  // The finest scans go first, so that the coarser ones find a pass that already answers them.
  const planned: Candidate[] = [];
  for (const { ways, alone } of choices.sort((a, b) => b.alone.cells - a.alone.cells)) {
    let best = { at: planned.length, candidate: alone, added: alone.cost };
    for (let at = Math.max(0, planned.length - MAX_CANDIDATES); at < planned.length; at++) {
      const { members, cost } = planned[at]!;
      for (const candidate of ways.flatMap((way) => merged([...members, way]))) {
        const added = candidate.cost - cost;
        if (added < best.added) best = { at, candidate, added };
      }
    }
    planned[best.at] = best.candidate;
  }
  return planned.flatMap(({ pass, cells }) => (pass ? capped(pass, cells) : []));
}

/** An index has the least and greatest values at its ends, whereas a pass counts every row. */
function asksOnlyExtremes({ groups, joins, aggregates }: Scan): boolean {
  return (
    groups.length + joins.length === 0 &&
    aggregates.every(({ aggregation }) => aggregation === 'min' || aggregation === 'max')
  );
}

function isRewritten({ request, keyFilters, groups }: Member): boolean {
  return keyFilters.length > 0 || groups.some((group) => indexOfPart(group, request.groups) < 0);
}

/** Whether every member wants all the cells of the pass, which then has no more than they do. */
function isUniform({ scan, readings }: Pass): boolean {
  return readings.every(
    ({ member, isDirect }) =>
      isDirect && !member.scan.orderBy && member.scan.where.length === scan.where.length,
  );
}

function capped(pass: Pass, cells: number): Pass {
  if (pass.scan.groups.length === 0) return pass;
  // Two caps, instead of one for each estimate, let equal passes share a cached result.
  const cap = cells * TOLERANCE > MIN_CAP ? MAX_CELLS : MIN_CAP;
  const own = isUniform(pass)
    ? pass.readings.map(({ member }) => member.scan.limit ?? Infinity)
    : [];
  const limit = Math.max(cap + 1, ...own);
  return limit < Infinity ? { ...pass, scan: { ...pass.scan, limit } } : pass;
}

/** A key that is equal for passes that differ only in the values of their filters. */
export function shapeOf({ scan: { where, groups, aggregates } }: Pass): string {
  const filtered = where.flatMap(testsOf).map((test) => keyOf(test.of));
  const computed = aggregates.map(({ aggregation, of }) => aggregation + keyOf(of ?? ''));
  return [filtered, groups.map(keyOf), computed].join(' ');
}
