import { checkKeys, didYouMean, ImkitError, quote } from '../language/error';
import { checkQuery, indexOfName, refuseQuery } from '../language/query/check-query';
import type { Query } from '../language/query/query';
import { asRow, type Result, type ResultColumn, type Row } from '../language/query/result';
import { isNumeric, isTime } from '../language/value/value';
import { allRows } from '../scan/columns/select-rows';
import { sortRows } from '../scan/columns/sort-rows';
import { headerOf, keysOf, rowKeyOf } from './headers';

/** The options of `queryAcross`. The order and limit apply after the results are merged. */
export interface MergeOptions extends Pick<Query, 'orderBy' | 'limit'> {
  /** Keeps rows found in any query (`full`, the default), the first (`left`), or all (`inner`). */
  readonly join?: 'full' | 'left' | 'inner' | undefined;
}

const JOINS = ['full', 'left', 'inner'];

/** Validates the queries and options of `queryAcross`. */
export function checkMerge(queries: readonly Query[], options: MergeOptions): void {
  checkKeys(options, ['join', 'orderBy', 'limit', 'signal'], 'INVALID_QUERY', 'queryAcross');
  const { join = 'full', orderBy, limit } = options;
  const [first] = queries;
  if (!first)
    throw new ImkitError('INVALID_QUERY', 'There are no queries to align. Give two or more.');
  if (!JOINS.includes(join)) {
    const message = `Unknown join ${quote(join)} in queryAcross.${didYouMean(join, JOINS)}`;
    throw new ImkitError('INVALID_QUERY', message);
  }
  checkQuery({ source: first.source, orderBy, limit });
  const raw = queries.find(({ select }) => select);
  if (raw) refuseQuery(raw, 'lists rows, which cannot be aligned. Use groupBy instead of select.');
}

/**
 * Aligns results on the groups that have the same name. A result that lacks one of the groups has
 * not been split by it, so its rows are totals over that group.
 */
export function mergeResults(results: readonly Result[], options: MergeOptions): Result {
  const { join = 'full', orderBy = [], limit = Infinity } = options;
  const columns = mergeColumns(results);
  const groups = columns.filter(({ role }) => role === 'group');
  const blank = Object.fromEntries(columns.map(({ name }) => [name, null]));
  const has = (result: Result, { name }: ResultColumn): boolean =>
    result.columns.some((own) => own.name === name);
  const shared = groups.filter((group) => results.every((result) => has(result, group)));
  const required = results
    .filter((_, i) => join === 'inner' || (join === 'left' && i === 0))
    .map(({ rows }) => new Set(rows.map((row) => rowKeyOf(row, shared))));

  const merged = new Map<string, Row>();
  for (const result of results) {
    const lacking = groups.filter((group) => !has(result, group)).map(({ name }) => name);
    for (const own of result.rows) {
      if (!required.every((rowKeys) => rowKeys.has(rowKeyOf(own, shared)))) continue;
      const $totals = groups
        .map(({ name }) => name)
        .filter((name) => lacking.includes(name) || own.$totals?.includes(name));
      const header = headerOf(asRow({ ...own, $totals }), groups);
      const rowKey = rowKeyOf(header, groups);
      merged.set(rowKey, { ...(merged.get(rowKey) ?? blank), ...own, ...header });
    }
  }

  const rows = [...merged.values()];
  const names = columns.map(({ name }) => name);
  const requestedKeys = orderBy.flatMap(({ field, desc }) =>
    keysOf(rows, columns[indexOfName(field, names, 'order by')]!, desc),
  );
  const sorted = sortRows(allRows(rows.length), [
    ...requestedKeys,
    ...groups.flatMap((group) => keysOf(rows, group)),
  ]);
  const warnings = results.flatMap((result) => result.warnings ?? []);
  return {
    rows: Array.from(sorted.subarray(0, limit), (row) => rows[row]!),
    columns,
    truncated: rows.length > limit || results.some(({ truncated }) => truncated),
    ...(warnings.length > 0 && { warnings }),
  };
}

function mergeColumns(results: readonly Result[]): ResultColumn[] {
  const columns = new Map<string, ResultColumn>();
  for (const column of results.flatMap((result) => result.columns)) {
    const earlier = columns.get(column.name);
    if (!earlier) columns.set(column.name, column);
    else if (!canAlign(earlier, column)) {
      const message = `Two of the queries have a column ${quote(column.name)}, but it is not a group of one type and grain in both. Rename one of them.`;
      throw new ImkitError('INVALID_QUERY', message);
    }
  }
  const rank = ({ role, pivoted }: ResultColumn): number =>
    role !== 'group' ? 2 : pivoted ? 1 : 0;
  return [...columns.values()].sort((a, b) => rank(a) - rank(b));
}

function canAlign(a: ResultColumn, b: ResultColumn): boolean {
  const family = ({ type }: ResultColumn): string =>
    isNumeric(type) ? 'number' : isTime(type) ? 'time' : type;
  const grain = ({ bucket }: ResultColumn): unknown =>
    bucket?.kind === 'time' ? bucket.granularity : bucket?.step;
  return (
    a.role === 'group' && b.role === 'group' && family(a) === family(b) && grain(a) === grain(b)
  );
}
