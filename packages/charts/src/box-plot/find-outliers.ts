import { count, filter, groupFilter, ImkitError, max, min } from '@imkit/engine';
import type { Query, Result, ResultColumn, Row, Where } from '@imkit/engine';
import { sum } from 'd3-array';
import { keyOf, serializeKey } from '../axis/key';
import type { Rounds } from '../chart/use-follow-up';

/** Which outliers to find. */
export interface OutlierOptions {
  readonly field: string;
  /** The most distinct values on either side of a box. */
  readonly limit: number;
  /** Whether the whiskers end at percentiles, instead of at the last values within Tukey's fences. */
  readonly hasPercentiles: boolean;
}

/** What lies beyond the whiskers of one box. */
export interface Outliers {
  /** The ends of the whiskers. */
  readonly low: number;
  readonly high: number;
  /** The furthest values, each with the number of rows that have it. */
  readonly dots: readonly { readonly value: number; readonly rows: number }[];
  /** The number of rows beyond the whiskers, with a dot or not. */
  readonly total: number;
}

/** Keyed by `boxId`. */
export type OutliersByBox = Readonly<Record<string, Outliers>>;

const MAX_BOXES = 200;
/** The most dots in a chart. With many boxes, each gets fewer. */
const MAX_DOTS = 2000;
/** A round asks for up to four scans for each box. */
const BOXES_PER_ROUND = 20;

/**
 * Finds the outliers of each row of a box plot. The fences depend on the quartiles, so each box has
 * queries of its own. All are plain aggregates with a limit, which every provider answers exactly.
 */
export function* findOutliers(
  query: Query,
  result: Result,
  options: OutlierOptions,
): Rounds<OutliersByBox> {
  const boxes = result.rows.filter(({ q1, q3 }) => q1 !== null && q3 !== null);
  if (boxes.length > MAX_BOXES) {
    const message = `Outliers are found for up to ${MAX_BOXES} boxes. Filter them, or give a limit.`;
    throw new ImkitError('INVALID_QUERY', message);
  }
  const limit = Math.min(options.limit, Math.floor(MAX_DOTS / 2 / boxes.length));
  const found: Record<string, Outliers> = {};
  for (let start = 0; start < boxes.length; start += BOXES_PER_ROUND) {
    const searches = boxes
      .slice(start, start + BOXES_PER_ROUND)
      .map((row) => planSearch(row, rowsOf(row, result.columns, query), { ...options, limit }));
    const results = [...(yield searches.flatMap(({ queries }) => queries))];
    for (const { row, queries, read } of searches)
      found[boxId(row, result.columns)] = read(results.splice(0, queries.length));
  }
  return found;
}

/** Identifies the box of a row. */
export function boxId(row: Row, columns: readonly ResultColumn[]): string {
  const groups = columns.filter(({ role }) => role === 'group');
  return JSON.stringify(groups.map((group) => serializeKey(keyOf(row, group))));
}

/** A query on the source rows behind a box, with no groups or measures yet. */
function rowsOf(row: Row, columns: readonly ResultColumn[], query: Query): Query {
  const {
    groupBy,
    pivotBy,
    measures,
    having,
    rollup,
    orderBy,
    limit,
    offset,
    keep,
    at,
    emptyCells,
    ...rest
  } = query;
  const own = columns.flatMap((column) => groupFilter(row, column) ?? []);
  return { ...rest, collate: false, filters: [...(query.filters ?? []), ...own] };
}

interface Search {
  readonly row: Row;
  readonly queries: readonly Query[];
  readonly read: (results: readonly Result[]) => Outliers;
}

function planSearch(
  row: Row,
  rows: Query,
  { field, limit, hasPercentiles }: OutlierOptions,
): Search {
  const [low = 0, q1 = 0, q3 = 0, high = 0] = [row.low, row.q1, row.q3, row.high].map(Number);
  const reach = 1.5 * (q3 - q1);
  const [from, to] = hasPercentiles ? [low, high] : [q1 - reach, q3 + reach];
  const where = (test: Where): Query => ({ ...rows, filters: [...(rows.filters ?? []), test] });
  const furthest = (test: Where, desc: boolean): Query => ({
    ...where(test),
    groupBy: { field, as: 'value' },
    measures: { rows: count() },
    orderBy: [{ field: 'value', desc }],
    limit,
  });
  // Without percentiles, `low` and `high` are the extremes, which tell whether a side has outliers.
  const sides = !Number.isFinite(reach)
    ? []
    : [
        ...(hasPercentiles || low < from ? [furthest(filter(field).lt(from), false)] : []),
        ...(hasPercentiles || high > to ? [furthest(filter(field).gt(to), true)] : []),
      ];
  if (sides.length === 0)
    return { row, queries: [], read: () => ({ low, high, dots: [], total: 0 }) };
  const within = filter(field).between(from, to);
  const summary: Query = {
    ...rows,
    measures: {
      low: min(field).filter(within),
      high: max(field).filter(within),
      inside: count(field).filter(within),
      all: count(field),
    },
  };
  return {
    row,
    queries: [summary, ...sides],
    read([inner, ...outer]) {
      const ends = inner!.rows[0] ?? {};
      const dots = outer
        .flatMap(({ rows }) =>
          rows.map((dot) => ({ value: Number(dot.value), rows: Number(dot.rows) })),
        )
        .filter(({ value }) => Number.isFinite(value))
        .sort((a, b) => a.value - b.value);
      return {
        // An interpolated quartile can lie beyond the last value within the fences.
        low: hasPercentiles ? low : Math.min(q1, Number(ends.low ?? q1)),
        high: hasPercentiles ? high : Math.max(q3, Number(ends.high ?? q3)),
        dots,
        total: Math.max(
          Number(ends.all) - Number(ends.inside),
          sum(dots, ({ rows }) => rows),
        ),
      };
    },
  };
}
