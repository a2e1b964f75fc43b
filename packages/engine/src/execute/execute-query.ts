import { conjuncts, fieldsOf, type Where } from '../language/filter/where';
import { checkQuery } from '../language/query/check-query';
import type { Query } from '../language/query/query';
import type { Result } from '../language/query/result';
import { checkBranch, MAIN } from '../model/branch';
import { extendSource } from '../model/joins/extend-source';
import type { Runtime } from '../model/runtime';
import type { Source } from '../model/source';
import { one, type Task } from '../scan/async/task';
import { executeAggregateQuery, planAggregateQuery } from './aggregate-query';
import { runSteps } from './chain';
import { plainPlanOf, executePlainQuery } from './plain-query';
import { executeRawQuery } from './raw-query';
import { extensionsByStage } from './subquery/stages';
import { resolveSubquery } from './subquery/subquery';

/** Executes a query. An invalid query throws before any scan is sent. */
export function* executeQuery(query: Query, runtimeOf: (query: Query) => Runtime): Task<Result> {
  checkQuery(query);
  const runtime = runtimeOf(query);
  const source = yield* sourceOf(query, runtime);
  // Fast path: one scan of basic aggregates, with a cached plan.
  const plain = plainPlanOf(query, source, runtime);
  if (plain) return yield* executePlainQuery(plain, query, source, runtime);
  if (!query.select && query.after) {
    // Chain steps scan before the main query, so plan it now to fail unchained.
    const unchained = yield* resolveSubquery({ query, source }, runtime);
    planAggregateQuery(unchained.query, unchained.source, runtime);
  }
  const warnings = new Set<string>();
  const chained = yield* runSteps(query.after ?? [], function* (step) {
    const defaultBranch = step.defaultBranch ?? query.branch ?? query.defaultBranch;
    const result = yield* executeQuery({ ...step, defaultBranch }, runtimeOf);
    for (const warning of result.warnings ?? []) warnings.add(warning);
    return result;
  });
  const filters = applicableFilters(
    [...(query.filters ?? []), ...chained.filters],
    source,
    warnings,
  );
  const resolvedQuery = yield* resolveSubquery({ query: { ...query, filters }, source }, runtime);
  const result = yield* (query.select ? executeRawQuery : executeAggregateQuery)(
    resolvedQuery.query,
    resolvedQuery.source,
    runtime,
  );
  for (const warning of result.warnings ?? []) warnings.add(warning);
  return warnings.size > 0 ? { ...result, warnings: [...warnings] } : result;
}

/**
 * Loads the current version of a query's source on its branch, with the query's joins and fields.
 */
export function* sourceOf(query: Query, runtime: Runtime): Task<Source> {
  const described = yield* one(runtime.source(query.source));
  const branch = query.branch ?? (described.hasBranches ? query.defaultBranch : null) ?? MAIN;
  checkBranch(described, branch);
  const isStatic = branch === MAIN && !described.isLive;
  const source = isStatic ? described : yield* one(runtime.source(query.source, branch));
  return yield* extendSource(source, extensionsByStage(query, source)[0], runtime);
}

/** Loads a query's source with every filterable field. These do not vary by branch or commit. */
export function* filterableSource(query: Query, runtime: Runtime): Task<Source> {
  const described = yield* one(runtime.source(query.source));
  const [extension] = extensionsByStage(query, described);
  const checksKeys = !described.isLive;
  const source = yield* extendSource(described, extension, runtime, checksKeys);
  if (!query.subquery) return source;
  const outer = yield* resolveSubquery(
    { query: { ...query, filters: [] }, source },
    runtime,
    checksKeys,
  );
  return { ...source, fields: new Map([...source.fields, ...outer.source.fields]) };
}

/** Drops the filters on unfilterable fields, and adds the reason for each to `warnings`. */
function applicableFilters(
  all: readonly Where[],
  { fields }: Source,
  warnings: Set<string>,
): Where[] {
  return conjuncts(all).filter((where) => {
    const reasons = fieldsOf(where).flatMap((field) => fields.get(field)?.unfilterable ?? []);
    for (const reason of reasons) warnings.add(reason);
    return reasons.length === 0;
  });
}
