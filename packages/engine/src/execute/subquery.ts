import { checkKeys, quote } from '../language/error';
import { conjuncts, fieldsOf } from '../language/filter/where';
import { toGroups, groupName } from '../language/group/group';
import { checkQuery, refuseQuery } from '../language/query/check-query';
import type { Query } from '../language/query/query';
import type { Runtime } from '../model/runtime';
import type { Field, Source } from '../model/source';
import { isFlat } from '../plan/layout/sorts';
import type { Task } from '../scan/async/task';
import { orderInScan, planAggregateQuery } from './aggregate-query';

const SUBQUERY_KEYS = ['groupBy', 'measures', 'filters', 'orderBy', 'limit', 'subquery'];

/** A query with the source that it reads. */
export interface Reading {
  readonly query: Query;
  readonly source: Source;
}

/** Makes a query's subquery its source. Filters on fields that the subquery lacks move inside. */
export function* enterSubquery({ query, source }: Reading, runtime: Runtime): Task<Reading> {
  const { subquery, ...outer } = query;
  if (!subquery) return { query, source };
  checkKeys(subquery, SUBQUERY_KEYS, 'INVALID_QUERY', `the subquery on ${quote(query.source)}`);
  const written = { ...subquery, source: query.source };
  checkQuery(written);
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
  const inner = yield* enterSubquery({ query: { ...written, filters: inside }, source }, runtime);
  return { query: { ...outer, filters: outside }, source: yield* asSource(inner, runtime) };
}

function* asSource({ query, source }: Reading, runtime: Runtime): Task<Source> {
  const plan = planAggregateQuery(query, source, runtime);
  const { shape, planner, blocks } = plan;
  if (!isFlat(shape))
    refuseQuery(query, 'has a top N in its subquery. Use orderBy and limit there.');
  const groups = planner.scope.groups.map(({ column, expression }): Field => ({
    ...column,
    untyped: source.open && !column.bucket,
    expression: planner.groupInScan(planner.scope, expression),
  }));
  const measures = shape.measures.map(({ name }, position): Field => {
    const { inScan, format } = blocks[0].measures[position]!;
    if (!inScan || planner.pending > 1) {
      refuseQuery(
        query,
        `has the measure ${quote(name)} in its subquery, which the provider cannot compute alone. Use aggregates and arithmetic there.`,
      );
    }
    return { name, label: name, type: inScan.type, format, expression: inScan };
  });
  if (query.limit !== undefined) {
    const orderBy =
      orderInScan(plan) ??
      refuseQuery(query, 'can order its subquery only by plain groups and aggregates.');
    planner.page(planner.scope, { orderBy, limit: query.limit });
  }
  const [scan] = yield* planner.scans();
  const fields = new Map([...groups, ...measures].map((field) => [field.name, field]));
  // The outer scan names the branch, since a measure may read the same subquery on another.
  const table = { kind: 'scan', scan: { ...scan!, branch: undefined } } as const;
  return { ...source, table, joins: [], fields, open: false };
}
