import {
  keyOf,
  operandsOf,
  relationsOf,
  scansIn,
  testsOf,
  unnestingOf,
  type Expression,
  type Scan,
  type Test,
  type Value,
} from '@imkit/engine';
import { RequestError } from '../http/request-error';
import { limitError } from '../limits/limit-error';
import type { Limits } from '../limits/limits';
import { elementTestsOf, valuesOf } from './check-expression';
import { partsOf } from './check-scan';
import { sum } from './scan-size';

/** For each join that it may have, a scan may match this many keys. */
const KEYS_PER_JOIN = 8;
/** Each distinct count takes a hash table, so a scan may have this many, or a tenth of its limit. */
const MAX_DISTINCT_COUNTS = 100;
/** The lists of a scan multiply each other's rows. */
const MAX_LISTS = 3;
/** Each test of a list is a subquery, and a match of all has one for each value. */
const MAX_LIST_TESTS = 64;
/** About how many operations on a row it takes to read its list. */
const LIST_WEIGHT = 8;
/** Each zone's rules take time and memory to load. */
const MAX_ZONES = 32;
/** Matching can take a step for each pair of a character of text and one of a pattern. */
const MAX_MATCH_STEPS = 50_000_000;

/**
 * Rejects a scan with too many parts. It takes linear time, and so comes before the other checks.
 * Returns the scan's weight: about how many operations it asks for on each row.
 */
export function checkCounts(scan: Scan, limits: Limits): number {
  const scans = scansIn(scan);
  const joins = scans.flatMap((each) => each.joins);
  const keys = sum(joins, ({ on }) => on.length);
  if (joins.length > limits.maxJoins || keys > KEYS_PER_JOIN * limits.maxJoins)
    throw limitError('maxJoins', limits);
  const virtualColumns = scans
    .flatMap(relationsOf)
    .flatMap((each) => (typeof each !== 'string' && each.kind === 'values' ? each.columns : []));
  const groups = sum(scans, (each) => each.groups.length);
  if (Math.max(groups, virtualColumns.length) > limits.maxGroups)
    throw limitError('maxGroups', limits);
  const aggregates = sum(scans, (each) => each.aggregates.length);
  if (aggregates > limits.maxAggregates) throw limitError('maxAggregates', limits);
  const distinctCounts = scans
    .flatMap((each) => each.aggregates)
    .filter(({ aggregation }) => aggregation === 'countDistinct');
  const maxDistinct = Math.max(MAX_DISTINCT_COUNTS, Math.floor(limits.maxAggregates / 10));
  if (distinctCounts.length > maxDistinct) {
    const message = `The scan has more than ${maxDistinct} distinct counts. Ask for fewer, or raise maxAggregates on the server.`;
    throw new RequestError('LIMIT_EXCEEDED', message);
  }

  const { expressions, tests } = nodesOf(scans);
  const lists = sum(scans, (each) => unnestingOf(each)?.lists.length ?? 0);
  if (lists > 0 && joins.length + lists > limits.maxJoins) throw limitError('maxJoins', limits);
  const listTests = new Set(
    expressions.filter((each) => elementTestsOf(each).length > 0).map(keyOf),
  );
  if (lists > MAX_LISTS || listTests.size > MAX_LIST_TESTS) {
    const message = `The scan combines the elements of more than ${MAX_LISTS} lists, or tests lists more than ${MAX_LIST_TESTS} times. Ask for fewer.`;
    throw new RequestError('LIMIT_EXCEEDED', message);
  }
  if (new Set(expressions.map(zoneOf)).size > MAX_ZONES) {
    throw new RequestError('LIMIT_EXCEEDED', 'The scan names too many time zones. Use fewer.');
  }
  const patterns = tests.flatMap((test) => (test.kind === 'like' ? test.pattern : []));
  const formats = expressions.flatMap((each) => (each.kind === 'toDate' ? each.format : []));
  if ([...patterns, ...formats].some(({ length }) => length > limits.maxPatternLength))
    throw limitError('maxPatternLength', limits);
  const patternLength = sum(patterns, ({ length }) => length + 1);
  const ownValues = [...virtualColumns.map(({ values }) => values), ...expressions.map(valuesOf)];
  if (patternLength * sum(ownValues, textLength) > MAX_MATCH_STEPS) {
    const message =
      'The scan has too many patterns for the text that it brings. Filter that text before sending it.';
    throw new RequestError('LIMIT_EXCEEDED', message);
  }
  const weight = expressions.length + aggregates + tests.length + patternLength;
  return (weight + LIST_WEIGHT * listTests.size) * LIST_WEIGHT ** lists;
}

/** Drops the sort keys that repeat an earlier one, which cost time and change nothing. */
export function withoutRepeatedOrder(scan: Scan): Scan {
  if (!scan.orderBy) return scan;
  const seen = new Set<number>();
  const orderBy = scan.orderBy.filter(({ column }) => !seen.has(column) && seen.add(column));
  return { ...scan, orderBy };
}

/** The expressions and tests of some scans, at every depth. */
function nodesOf(scans: readonly Scan[]): { expressions: Expression[]; tests: Test[] } {
  const parts = scans.map(partsOf);
  const tests = parts.flatMap((each) => each.tests);
  const expressions = [...parts.flatMap(({ values }) => values), ...tests.map(({ of }) => of)];
  // The loop also reaches the operands that it appends.
  for (const expression of expressions) {
    for (const operand of operandsOf(expression)) expressions.push(operand);
    for (const test of elementTestsOf(expression)) {
      tests.push(test);
      expressions.push(test.of);
    }
    if (expression.kind !== 'case') continue;
    for (const test of expression.cases.flatMap(({ when }) => testsOf(when))) tests.push(test);
  }
  return { expressions, tests };
}

function zoneOf(expression: Expression): string | undefined {
  const holder = expression.kind === 'bucket' ? expression.bucket : expression;
  return 'timeZone' in holder ? holder.timeZone : undefined;
}

function textLength(values: readonly Value[]): number {
  return sum(values, (value) => (typeof value === 'string' ? value.length : 0));
}
