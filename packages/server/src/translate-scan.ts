import {
  columnsOf,
  expressionsOf,
  joinsBehind,
  mapColumns,
  mapTests,
  quote,
  testsOf,
  type Condition,
  type Expression,
  type Join,
  type Scan,
} from '@imkit/engine';
import type { View } from './access';
import { fieldExpression } from './flat-table';
import { Refusal } from './refusal';

/** The user's view of each table of a client's scan, by its join. The first is under `undefined`. */
export type Views = ReadonlyMap<string | undefined, View>;

type Rewrite = (expression: Expression) => Expression;

/** Turns a scan of flat tables into one of the provider's own, on the user's rows alone. */
export function translateScan(scan: Scan, views: Views): Scan {
  const { source, visible } = views.get(undefined)!;
  const resolve = resolver(views);
  const place = placer(undefined);
  const parts = {
    where: [
      ...visible.map((condition) => rewriteCondition(condition, place)),
      ...scan.where.map((condition) => rewriteCondition(condition, resolve)),
    ],
    groups: scan.groups.map(resolve),
    aggregates: scan.aggregates.map(({ aggregation, of, where }) => ({
      aggregation,
      of: of && resolve(of),
      where: where && rewriteCondition(where, resolve),
    })),
    orderBy: scan.orderBy,
    limit: scan.limit,
  };
  const joins = [
    ...ownJoins(undefined, views),
    ...scan.joins.flatMap((join) => [clientJoin(join, views), ...ownJoins(join.as, views)]),
  ];
  return { table: source.table, joins: joinsBehind(expressionsOf(parts), joins), ...parts };
}

/** A name for each pair of a client's join and a source's own, which no other pair can have. */
function joinName(client: string | undefined, own: string | undefined): string | undefined {
  return client === undefined && own === undefined ? undefined : JSON.stringify([client, own]);
}

/** Moves a source's own expressions to where the client's scan has that source. */
function placer(client: string | undefined): Rewrite {
  return (expression) =>
    mapColumns(expression, (column) => ({ ...column, join: joinName(client, column.join) }));
}

/** Replaces a client's columns by the expressions of the fields that they name. */
function resolver(views: Views): Rewrite {
  return (expression) =>
    mapColumns(expression, (column) => {
      const view = views.get(column.join);
      if (view) return placer(column.join)(fieldExpression(view.source, column));
      const message = `The scan reads ${quote(column.name)} through the join ${quote(column.join)}, which it lacks.`;
      throw new Refusal('INVALID_REQUEST', message);
    });
}

function rewriteCondition(condition: Condition, rewrite: Rewrite): Condition {
  return mapTests(condition, (test) => ({ ...test, of: rewrite(test.of) }));
}

function rewriteJoin(
  { on, where = [] }: Join,
  rewrite: Rewrite,
): { on: Join['on']; where: Condition[] } {
  return {
    on: on.map(({ left, right }) => ({ left: rewrite(left), right: rewrite(right) })),
    where: where.map((condition) => rewriteCondition(condition, rewrite)),
  };
}

function ownJoins(client: string | undefined, views: Views): Join[] {
  return views.get(client)!.source.joins.map((join) => ({
    as: joinName(client, join.as)!,
    table: join.table,
    ...rewriteJoin(join, placer(client)),
  }));
}

/** A join that the client asked for. A row that the user may not see is never matched. */
function clientJoin(join: Join, views: Views): Join {
  const { source, visible } = views.get(join.as)!;
  const refuse = (reason: string): never => {
    const message = `Cannot join ${quote(source.name)}: ${reason}. Declare the join in the server's source.`;
    throw new Refusal('UNSUPPORTED', message);
  };
  if (source.provider !== views.get(undefined)!.source.provider) {
    refuse('the server holds it in another provider');
  }
  const as = joinName(join.as, undefined)!;
  const { on, where } = rewriteJoin(join, resolver(views));
  where.push(...visible.map((condition) => rewriteCondition(condition, placer(join.as))));
  const matched = [...on.map(({ right }) => right), ...where.flatMap(testsOf).map(({ of }) => of)];
  if (matched.flatMap(columnsOf).some((column) => column.join !== as)) {
    refuse('its key or its row filters are on a field that comes from a join of its own');
  }
  return { as, table: source.table, on, where };
}
