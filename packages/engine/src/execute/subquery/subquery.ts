import { checkKeys, quote, ImkitError } from '../../language/error';
import type { Extension } from '../../language/extension';
import { conjuncts, fieldsOf } from '../../language/filter/where';
import { checkQuery, refuseQuery } from '../../language/query/check-query';
import { groupsOf, bucketGroupsOf, groupsOver, type Query } from '../../language/query/query';
import { extendSource } from '../../model/joins/extend-source';
import type { Runtime } from '../../model/runtime';
import type { Field, Source } from '../../model/source';
import { isFlat } from '../../plan/layout/sorts';
import type { Task } from '../../scan/async/task';
import { pushdownOrder, planAggregateQuery } from '../aggregate-query';
import { bucketFiltersOf } from './bucket-filters';
import { snapshotChooser } from './snapshots';
import { outputsOf, extensionsByStage } from './stages';

const SUBQUERY_KEYS = ['groupBy', 'measures', 'filters', 'orderBy', 'limit', 'subquery'];

/** A query with the source that it reads. */
export interface SourcedQuery {
  readonly query: Query;
  readonly source: Source;
}

/**
 * Turns a query's subquery into its source, with the joins and fields that read its output. Filters
 * on other fields move into it. With `checksKeys`, each lookup is scanned for duplicate keys.
 */
export function* resolveSubquery(
  { query, source }: SourcedQuery,
  runtime: Runtime,
  checksKeys = true,
): Task<SourcedQuery> {
  const [, ...extensions] = extensionsByStage(query, source);
  return yield* resolveStage({ query, source }, extensions, runtime, checksKeys);
}

/** The last of `extensions` is for this subquery's output, and the others for those nested in it. */
function* resolveStage(
  { query, source }: SourcedQuery,
  extensions: readonly Extension[],
  runtime: Runtime,
  checksKeys: boolean,
): Task<SourcedQuery> {
  const { subquery, ...outer } = query;
  if (!subquery) return { query, source };
  checkKeys(subquery, SUBQUERY_KEYS, 'INVALID_QUERY', `the subquery on ${quote(query.source)}`);
  const innerQuery = { ...subquery, source: query.source };
  checkQuery(innerQuery);
  const extension = extensions.at(-1) ?? {};
  const outputs = [...outputsOf(subquery), ...Object.keys(extension.fields ?? {})];
  const isOutput = (field: string): boolean =>
    outputs.includes(field) || joinOf(field, extension) !== undefined;
  checkJoinedGroups(query, isOutput);
  const axes = {
    groupBy: groupsOver(subquery, query.groupBy),
    pivotBy: groupsOver(subquery, query.pivotBy),
  };
  const filters = conjuncts(query.filters ?? []);
  const outside = filters.filter((where) => fieldsOf(where).some(isOutput));
  const inside = [
    ...(subquery.filters ?? []),
    ...filters.filter((where) => !outside.includes(where)),
  ];
  const inner = yield* resolveStage(
    { query: { ...innerQuery, filters: inside }, source },
    extensions.slice(0, -1),
    runtime,
    checksKeys,
  );
  return {
    query: { ...outer, ...(!query.select && axes), filters: outside },
    source: yield* extendSource(yield* asSource(inner, runtime), extension, runtime, checksKeys),
  };
}

function joinOf(field: string, { joins = {} }: Extension): string | undefined {
  return Object.keys(joins).find((as) => field.startsWith(`${as}.`));
}

/** Refuses a group on a join that was made inside the subquery, and is not among its outputs. */
function checkJoinedGroups(query: Query, isOutput: (field: string) => boolean): void {
  for (const { field } of groupsOf(query)) {
    const join = isOutput(field) ? undefined : joinOf(field, query);
    if (join === undefined) continue;
    const message = `Unknown field ${quote(field)} in the output of the subquery on ${quote(query.source)}. The join ${quote(join)} is made before the subquery, since its keys exist there. Group the subquery by that field, or join on an output with a name of its own.`;
    throw new ImkitError('UNKNOWN_FIELD', message);
  }
}

function* asSource({ query, source }: SourcedQuery, runtime: Runtime): Task<Source> {
  const plan = planAggregateQuery(query, source, runtime);
  const { shape, planner, groupingSets } = plan;
  if (!isFlat(shape))
    refuseQuery(query, 'has a top N in its subquery. Use orderBy and limit there.');
  if (shape.levels.some(({ fills }) => fills))
    refuseQuery(query, 'has fill in its subquery. Fill a group of the outer query instead.');
  const groups = planner.scope.groups.map(({ column, expression }): Field => ({
    ...column,
    untyped: source.open && !column.bucket,
    expression: planner.groupOutput(planner.scope, expression),
  }));
  const measures = shape.measures.map(({ name }, position): Field => {
    const { scanExpression, format } = groupingSets[0].measures[position]!;
    if (!scanExpression || planner.pending > 1) {
      refuseQuery(
        query,
        `has the measure ${quote(name)} in its subquery, which the provider cannot compute alone. Use aggregates and arithmetic there.`,
      );
    }
    return { name, label: name, type: scanExpression.type, format, expression: scanExpression };
  });
  if (query.limit !== undefined) {
    const orderBy =
      pushdownOrder(plan) ??
      refuseQuery(query, 'can order its subquery only by plain groups and aggregates.');
    planner.page(planner.scope, { orderBy, limit: query.limit });
  }
  const [scan] = yield* planner.scans();
  const fields = new Map([...groups, ...measures].map((field) => [field.name, field]));
  // Only the outer scan names the branch, since a measure may read this subquery on another branch.
  const table = { kind: 'scan', scan: { ...scan!, branch: undefined } } as const;
  const buckets = bucketGroupsOf(query).map(({ field }) => ({
    name: field,
    output: fields.get(field)!.expression,
  }));
  const bucketFilters = bucketFiltersOf(buckets, scan!, source, yield* snapshotChooser(planner));
  return { ...source, table, joins: [], fields, open: false, bucketFilters };
}
