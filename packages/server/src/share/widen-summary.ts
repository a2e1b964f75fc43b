import {
  distinct,
  expressionsOf,
  keyOf,
  partialsOf,
  requiredJoins,
  unnestingOf,
  type Scan,
} from '@imkit/engine';

/** With more groups, a summary would hardly be smaller than its table. */
const MAX_GROUPS = 8;
const MAX_AGGREGATES = 16;

/**
 * Adds a scan's groups and partial aggregates to those of a summary. Returns the summary as it is
 * if it has them already, or cannot hold them.
 */
export function widenSummary(summary: Scan, scan: Scan): Scan {
  const partials = partialsOf(scan.aggregates);
  // The elements of a list would repeat the rows of every other scan.
  if (scan.raw || !partials || unnestingOf(scan)) return summary;
  const groups = distinct([...summary.groups, ...scan.groups]);
  const aggregates = distinct([...summary.aggregates, ...partials]);
  const joins = distinct([...summary.joins, ...scan.joins]);
  const isWider =
    groups.length > summary.groups.length || aggregates.length > summary.aggregates.length;
  const fits = groups.length <= MAX_GROUPS && aggregates.length <= MAX_AGGREGATES;
  const hasClash = new Set(joins.map(({ as }) => as)).size < joins.length;
  if (!isWider || !fits || hasClash) return summary;
  const wider = { ...summary, groups, aggregates };
  return { ...wider, joins: requiredJoins(expressionsOf(wider), joins) };
}

/** A summary with no groups yet, of the rows that a scan reads under a user's row filters. */
export function emptySummary(scan: Scan, rowFilters: ReadonlySet<string>): Scan {
  const where = scan.where.filter((condition) => rowFilters.has(keyOf(condition)));
  const summary = { table: scan.table, joins: [], where, groups: [], aggregates: [] };
  return { ...summary, joins: requiredJoins(expressionsOf(summary), scan.joins) };
}
