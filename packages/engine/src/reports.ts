import type { Engine } from './engine';
import { checkKeys } from './language/error';
import type { Query } from './language/query/query';
import type { Result } from './language/query/result';
import { checkMerge, mergeResults, type MergeOptions } from './result/merge';
import { toPivot, type Pivot, type PivotOptions } from './result/pivot';
import type { CallOptions } from './scan/provider';

// These are functions rather than engine methods, so that bundlers can drop them when unused.

/**
 * Runs queries on any sources concurrently, and merges the results on the groups that they share.
 */
export async function queryAcross(
  engine: Engine,
  queries: readonly Query[],
  options: MergeOptions & CallOptions = {},
): Promise<Result> {
  checkMerge(queries, options);
  const { signal } = options;
  const results = await Promise.all(queries.map((query) => engine.query(query, { signal })));
  return mergeResults(results, options);
}

/** Runs a query, or merges several, and returns a pivot grid. `rollup` defaults to true. */
export async function queryPivot(
  engine: Engine,
  query: Query | readonly Query[],
  options: PivotOptions & CallOptions = {},
): Promise<Pivot> {
  checkKeys(options, ['minify', 'signal'], 'INVALID_QUERY', 'queryPivot');
  const rolled = [query].flat().map((each): Query => ({ ...each, rollup: each.rollup ?? true }));
  const { signal } = options;
  const result = await (rolled.length === 1
    ? engine.query(rolled[0]!, { signal })
    : queryAcross(engine, rolled, { signal }));
  return toPivot(result, options);
}
