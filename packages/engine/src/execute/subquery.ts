import { checkKeys, quote } from '../language/error';
import { conjuncts, fieldsOf } from '../language/filter/where';
import { toGroups, groupName } from '../language/group/group';
import { checkQuery, refuseQuery } from '../language/query/check-query';
import type { Query } from '../language/query/query';
import type { Runtime } from '../model/runtime';
import type { Field, Source } from '../model/source';
import { isFlat } from '../plan/layout/sorts';
import type { Task } from '../scan/async/task';
import { pushdownOrder, planAggregateQuery } from './aggregate-query';

const SUBQUERY_KEYS = ['groupBy', 'measures', 'filters', 'orderBy', 'limit', 'subquery'];

/** A query with the source that it reads. */
export interface SourcedQuery {
  readonly query: Query;
  readonly source: Source;
}

/**
 * Turns a query's subquery into its source. Filters on fields that it does not output move into it.
 */
export function* resolveSubquery(
  { query, source }: SourcedQuery,
  runtime: Runtime,
): Task<SourcedQuery> {
  const { subquery, ...outer } = query;
  if (!subquery) return { query, source };
  checkKeys(subquery, SUBQUERY_KEYS, 'INVALID_QUERY', `the subquery on ${quote(query.source)}`);
  const innerQuery = { ...subquery, source: query.source };
  checkQuery(innerQuery);
  const outputs = [
    ...toGroups(subquery.groupBy).map(groupName),
    ...Object.keys(subquery.measures ?? {}),
  ];
  const filters = conjuncts(query.filters ?? []);
  const outside = filters.filter((where) =>
    fieldsOf(where).some((field) => outputs.includes(field)),
  );
  const inside = [
    ...(subquery.filters ?? []),
    ...filters.filter((where) => !outside.includes(where)),
  ];
  const inner = yield* resolveSubquery(
    { query: { ...innerQuery, filters: inside }, source },
    runtime,
  );
  return { query: { ...outer, filters: outside }, source: yield* asSource(inner, runtime) };
}

function* asSource({ query, source }: SourcedQuery, runtime: Runtime): Task<Source> {
  const plan = planAggregateQuery(query, source, runtime);
  const { shape, planner, groupingSets } = plan;
  if (!isFlat(shape))
    refuseQuery(query, 'has a top N in its subquery. Use orderBy and limit there.');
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
  return { ...source, table, joins: [], fields, open: false };
}
