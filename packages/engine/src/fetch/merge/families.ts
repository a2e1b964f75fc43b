import type { Provider } from '../../scan/provider';
import type { Scan } from '../../scan/scan';
import { Estimator } from './estimator';
import type { Knowledge } from './knowledge';
import { lookupsOf, type Lookup } from './lookups';
import { isMergeable, type KnownLookup } from './member';
import type { Statistics } from './statistics';

/** With fewer rows, a join costs less than reading the joined table. */
const MIN_ROWS_FOR_LOOKUPS = 50_000;
/** While the rows are unknown, only a batch of this many scans is worth reading tables for. */
const MIN_SCANS_FOR_LOOKUPS = 4;

/** Scans that start from the same rows, with the lookups that may be made in memory. */
export interface Family {
  readonly statistics: Statistics;
  readonly scans: readonly Scan[];
  readonly lookups: ReadonlyMap<string, Lookup>;
}

/** Sorts the scans that can be merged into families. */
export function familiesOf(
  all: readonly Scan[],
  knowledge: Knowledge,
  storage: Provider['storage'],
): Family[] {
  const families = new Map<Statistics, Scan[]>();
  for (const scan of all.filter(isMergeable)) {
    const statistics = knowledge.statisticsOf(scan);
    families.set(statistics, [...(families.get(statistics) ?? []), scan]);
  }
  return Array.from(families, ([statistics, scans]) => {
    const hasJoins = storage !== 'memory' && scans.some(({ joins }) => joins.length > 0);
    const defersLookups = hasJoins && isLarge(statistics, scans);
    return { statistics, scans, lookups: lookupsOf(defersLookups ? scans : []) };
  });
}

function isLarge(statistics: Statistics, scans: readonly Scan[]): boolean {
  const rows = new Estimator(statistics).tableRows;
  return rows === undefined ? scans.length >= MIN_SCANS_FOR_LOOKUPS : rows >= MIN_ROWS_FOR_LOOKUPS;
}

/** Those of a family's lookups whose tables have been read, and are small. */
export function knownLookups({ lookups }: Family, knowledge: Knowledge): Map<string, KnownLookup> {
  const known = new Map<string, KnownLookup>();
  for (const [key, lookup] of lookups) {
    const table = knowledge.lookupTable(lookup.scan);
    if (typeof table === 'object') known.set(key, { ...lookup, table });
  }
  return known;
}
