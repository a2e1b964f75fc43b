import {
  joinsBehind,
  expressionsOf,
  mapColumns,
  mapParts,
  mapTests,
  quote,
  type Expression,
  type Join,
  type Relation,
  type Scan,
} from '@imkit/engine';
import type { View } from './access';
import { Refusal } from './refusal';
import { enclosedSource, openSource, subquery, virtualTable, type ScanTable } from './scan-table';

/** The user's view of each source that a client's scan names, at any depth. */
export type Views = ReadonlyMap<string, View>;

/** Turns a scan of flat tables into one of the provider's own, on the user's rows alone. */
export function translateScan(scan: Scan, views: Views, isSubquery = false): Scan {
  const open = (relation: Relation, ofView: (view: View) => ScanTable): ScanTable => {
    if (typeof relation === 'string') return ofView(views.get(relation)!);
    if (relation.kind === 'values') return virtualTable(relation);
    return subquery(translateScan(relation.scan, views, true));
  };
  const main = open(scan.table, openSource);
  const joined = new Map(scan.joins.map(({ as, table }) => [as, open(table, enclosedSource)]));
  const { source, visible = [] } = (typeof scan.table === 'string' && views.get(scan.table)) || {};
  const ownJoins = source?.joins ?? [];
  // Longer than the name of any of the source's own joins, so a client cannot take one of those.
  const prefix = `${ownJoins.map(({ as }) => as).join()}:`;

  const resolve = (expression: Expression): Expression =>
    mapColumns(expression, (column) => {
      const { name, join } = column;
      if (join === undefined) return main.read(column);
      const read = joined.get(join)?.read(column);
      if (read) return mapColumns(read, (each) => ({ ...each, join: prefix + join }));
      const message = `The scan reads ${quote(name)} through the join ${quote(join)}, which it lacks.`;
      throw new Refusal('INVALID_REQUEST', message);
    });

  const asked = mapParts(scan, resolve);
  const parts = { ...asked, where: [...visible, ...asked.where] };
  const clientJoins = scan.joins
    .map((join) => resolveJoin(join, resolve))
    .map((join) => ({ ...join, as: prefix + join.as, table: joined.get(join.as)!.relation() }));
  const joins = joinsBehind(expressionsOf(parts), [...ownJoins, ...clientJoins]);
  const translated = { ...parts, table: main.relation(), joins };
  const showsOrder = !isSubquery || scan.limit !== undefined || scan.offset !== undefined;
  const hidesFields = [...views.values()].some((view) => view.hidesFields);
  return showsOrder && hidesFields ? fullyOrdered(translated) : translated;
}

/** The order in which rows are stored can follow a hidden field, so none of it may show. */
function fullyOrdered(scan: Scan): Scan {
  const { groups, orderBy = [] } = scan;
  const ordered = new Set(orderBy.map(({ column }) => column));
  const rest = groups.flatMap((_, column) => (ordered.has(column) ? [] : { column, desc: false }));
  return rest.length > 0 ? { ...scan, orderBy: [...orderBy, ...rest] } : scan;
}

function resolveJoin(join: Join, resolve: (expression: Expression) => Expression): Join {
  return {
    ...join,
    on: join.on.map((pair) => ({ ...pair, left: resolve(pair.left), right: resolve(pair.right) })),
    where: join.where?.map((each) => mapTests(each, (test) => ({ ...test, of: resolve(test.of) }))),
  };
}
