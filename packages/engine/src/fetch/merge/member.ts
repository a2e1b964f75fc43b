import type { Condition, Expression } from '../../scan/expression';
import { unnestingOf } from '../../scan/lists';
import type { Scan, ScanResult } from '../../scan/scan';
import {
  columnsOf,
  distinct,
  expressionsOf,
  keyOf,
  operandsOf,
  requiredJoins,
  testsOf,
} from '../../scan/walk';
import { partialsOf } from '../tiles/partials';
import { isOnLookup, keyCondition, type Lookup } from './lookups';

/** A lookup, with its table as it was last read. */
export interface KnownLookup extends Lookup {
  readonly table: ScanResult;
}

/** A condition on a lookup's columns that was replaced by a list of keys. */
export interface KeyFilter {
  readonly lookup: Lookup;
  readonly original: Condition;
  readonly listed: Condition;
}

/** A requested scan, and what a merged scan must hold to answer it. */
export interface Member {
  /** The scan as it was requested. */
  readonly request: Scan;
  /** The same scan, with `keyFilters` applied. */
  readonly scan: Scan;
  readonly keyFilters: readonly KeyFilter[];
  /** The lookups that are made in memory. */
  readonly lookups: readonly Lookup[];
  /** The groups from which the scan's own groups and those lookups can be computed. */
  readonly groups: readonly Expression[];
  /** Whether the aggregates can be computed from finer cells, as a median cannot. */
  readonly isAdditive: boolean;
}

/**
 * Whether a scan can be part of a merged one. SQL text may mean anything, so it cannot, and the
 * elements of a list would repeat the rows of the other scans.
 */
export function isMergeable(scan: Scan): boolean {
  const { raw, aggregates } = scan;
  return !raw && !unnestingOf(scan) && aggregates.every(({ aggregation }) => aggregation !== 'sql');
}

/** The ways to answer a scan: with the provider making its lookups, and if possible without. */
export function membersOf(request: Scan, known: ReadonlyMap<string, KnownLookup>): Member[] {
  const lookups = request.joins.flatMap((join) => known.get(keyOf(join)) ?? []);
  const keyFilters: KeyFilter[] = [];
  const where = request.where.map((original) => {
    const lookup = lookups.find((each) => isOnLookup(original, each));
    const listed = lookup && keyCondition(original, lookup, lookup.table, request.where);
    if (listed) keyFilters.push({ lookup, original, listed });
    return listed ?? original;
  });
  const joins = requiredJoins(expressionsOf({ ...request, where }), request.joins);
  const scan = keyFilters.length > 0 ? { ...request, where, joins } : request;
  const isAdditive = partialsOf(scan.aggregates) !== undefined;
  const joined: Member = {
    request,
    scan,
    keyFilters,
    lookups: [],
    groups: distinct(isAdditive ? scan.groups.map(cheaperGroup) : scan.groups),
    isAdditive,
  };

  const deferred = lookups.filter((lookup) => isAdditive && canDefer(lookup, scan));
  if (deferred.length === 0) return [joined];
  const own = joined.groups.filter((group) => !readsAny(group, deferred));
  const groups = distinct([...own, ...deferred.map(({ key }) => key)]);
  return [joined, { ...joined, lookups: deferred, groups }];
}

/** Whether an expression reads a column of any of some lookups. */
export function readsAny(expression: Expression, lookups: readonly Lookup[]): boolean {
  return columnsOf(expression).some((column) =>
    lookups.some(({ join }) => join.as === column.join),
  );
}

/** Names for the parts of a time, such as weekdays, are quicker to give to cells than to rows. */
function cheaperGroup(group: Expression): Expression {
  const [operand, ...others] = group.kind === 'case' ? operandsOf(group) : [];
  return operand?.kind === 'extract' && others.length === 0 ? operand : group;
}

/** Whether a scan reads a lookup, and only in groups and aggregates that read nothing else. */
function canDefer(lookup: Lookup, { joins, where, groups, aggregates }: Scan): boolean {
  const reads = (expression: Expression): boolean => readsAny(expression, [lookup]);
  const isUnmixed = (expression: Expression): boolean =>
    !reads(expression) || columnsOf(expression).every(({ join }) => join === lookup.join.as);
  const conditions = [...where, ...aggregates.flatMap(({ where }) => where ?? [])];
  const inputs = [...groups, ...aggregates.flatMap(({ of }) => of ?? [])];
  return (
    inputs.some(reads) &&
    inputs.every(isUnmixed) &&
    !conditions.flatMap(testsOf).some((test) => reads(test.of)) &&
    !joins.some(({ on }) => on.some(({ left }) => reads(left)))
  );
}
