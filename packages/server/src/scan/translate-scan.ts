import {
  requiredJoins,
  expressionsOf,
  mapColumns,
  mapScanExpressions,
  mapTests,
  quote,
  type Expression,
  type Join,
  type Relation,
  type Scan,
  type Test,
} from '@imkit/engine';
import type { SourceView } from '../access/source-view';
import { RequestError } from '../http/request-error';
import { withoutRepeatedOrder } from './scan-shape';
import { sourceSubquery, sourceTable, subquery, virtualTable, type ScanTable } from './scan-table';

/** The user's view of each source that a client's scan names, at any depth. */
export type SourceViews = ReadonlyMap<string, SourceView>;

/**
 * Translates a scan of flat tables into a scan of the provider's tables, restricted to the rows
 * that the user may see.
 */
export function translateScan(scan: Scan, views: SourceViews, isSubquery = false): Scan {
  const toScanTable = (relation: Relation, ofView: (view: SourceView) => ScanTable): ScanTable => {
    if (typeof relation === 'string') return ofView(views.get(relation)!);
    if (relation.kind === 'values') return virtualTable(relation);
    return subquery(translateScan(relation.scan, views, true));
  };
  const main = toScanTable(scan.table, sourceTable);
  const joined = new Map(
    scan.joins.map(({ as, table }) => [as, toScanTable(table, sourceSubquery)]),
  );
  const { source, rowConditions = [] } =
    (typeof scan.table === 'string' && views.get(scan.table)) || {};
  const ownJoins = source?.joins ?? [];
  // The prefix is longer than any alias of the source's own joins, so a client's cannot collide.
  const prefix = `${ownJoins.map(({ as }) => as).join()}:`;

  const resolve = (expression: Expression): Expression =>
    mapColumns(expression, (column) => {
      const { name, join } = column;
      if (join === undefined) return main.read(column);
      const read = joined.get(join)?.read(column);
      if (read) return mapColumns(read, (each) => ({ ...each, join: prefix + join }));
      const message = `The scan reads ${quote(name)} through the join ${quote(join)}, which it lacks.`;
      throw new RequestError('INVALID_REQUEST', message);
    });

  const resolveTest = (test: Test): Test => {
    const { of } = test;
    const isOwn = of.kind === 'column' && of.join === undefined;
    const isUuid = isOwn && source?.fields.get(of.name)?.isUuid;
    return { ...(isUuid ? inLowerCase(test) : test), of: resolve(of) };
  };

  const resolved = mapScanExpressions(withoutRepeatedOrder(scan), resolve, resolveTest);
  const parts = { ...resolved, where: [...rowConditions, ...resolved.where] };
  const clientJoins = scan.joins
    .map((join) => resolveJoin(join, resolve))
    .map((join) => ({ ...join, as: prefix + join.as, table: joined.get(join.as)!.relation() }));
  const joins = requiredJoins(expressionsOf(parts), [...ownJoins, ...clientJoins]);
  const translated = { ...parts, table: main.relation(), joins };
  const showsOrder = !isSubquery || scan.limit !== undefined || scan.offset !== undefined;
  const hidesFields = [...views.values()].some((view) => view.hidesFields);
  return showsOrder && hidesFields ? fullyOrdered(translated) : translated;
}

/**
 * UUIDs are read in lower case, and an older client sends them as they were typed. A database takes
 * either, but a test that is applied to merged results does not.
 */
function inLowerCase(test: Test): Test {
  if (test.kind === 'like' || test.of.type !== 'string') return test;
  if (test.kind === 'compare') return { ...test, value: String(test.value).toLowerCase() };
  const values = test.values.map((value) => (value === null ? null : String(value).toLowerCase()));
  return { ...test, values };
}

/**
 * Orders by every group. Storage order can follow a hidden field, so it must not show in results.
 */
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
