import {
  columnsOf,
  ImkitError,
  joinConditions,
  mapColumns,
  mapTests,
  quote,
  testsElement,
  testsOf,
  type Condition,
  type Engine,
  type Join,
} from '@imkit/engine';
import { RequestError } from '../http/request-error';
import type { SourceView, ViewLoader } from './source-view';

/**
 * Restricts a view's joins to the rows that the user could also read directly. Otherwise, a joined
 * table that is also a source would leak its hidden rows through this source's fields.
 */
export async function guardJoins(
  view: SourceView,
  engine: Engine,
  loadView: ViewLoader,
): Promise<SourceView> {
  const { source } = view;
  const joins = source.joins.map(async (join): Promise<Join> => {
    const names =
      typeof join.table === 'string' ? engine.sourcesOn(source.provider, join.table) : [];
    if (names.length === 0) return join;
    const views = await Promise.all(names.map((name) => loadView(name).catch(ignoreUnauthorized)));
    const allowed = views.flatMap((each) =>
      each ? joinedRowCondition(join, each, source.name) : [],
    );
    return { ...join, where: [...(join.where ?? []), joinConditions('or', allowed)] };
  });
  return { ...view, source: { ...source, joins: await Promise.all(joins) } };
}

/** A `catch` callback that returns undefined for a source to which the user is denied access. */
export function ignoreUnauthorized(error: unknown): undefined {
  if (error instanceof RequestError && error.code === 'UNAUTHORIZED') return undefined;
  throw error;
}

function joinedRowCondition(
  { as }: Join,
  { source, rowConditions }: SourceView,
  owner: string,
): Condition {
  const columns = rowConditions.flatMap(testsOf).flatMap(({ of }) => columnsOf(of));
  if (columns.some(({ join }) => join !== undefined)) {
    const message = `The source ${quote(owner)} joins the table of ${quote(source.name)}, whose rowFilters test a joined field. Test that table's own columns, or join a view instead.`;
    throw new ImkitError('INVALID_OPTION', message);
  }
  if (rowConditions.some(testsElement)) {
    const message = `The source ${quote(owner)} joins the table of ${quote(source.name)}, whose rowFilters match by element. Match any or all instead.`;
    throw new ImkitError('INVALID_OPTION', message);
  }
  return mapTests(joinConditions('and', rowConditions), (test) => ({
    ...test,
    of: mapColumns(test.of, (column) => ({ ...column, join: as })),
  }));
}
