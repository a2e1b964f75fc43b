import {
  columnsOf,
  ImkitError,
  joinConditions,
  mapColumns,
  mapTests,
  quote,
  testsOf,
  type Condition,
  type Engine,
  type Join,
} from '@imkit/engine';
import type { View, Viewer } from './access';
import { Refusal } from './refusal';

/**
 * A view whose joins match only what the user could also read directly. A joined table that is a
 * source too would otherwise give its hidden rows away through the fields of this one.
 */
export async function guardJoins(view: View, engine: Engine, viewOf: Viewer): Promise<View> {
  const { source } = view;
  const joins = source.joins.map(async (join): Promise<Join> => {
    const names =
      typeof join.table === 'string' ? engine.sourcesOn(source.provider, join.table) : [];
    if (names.length === 0) return join;
    const views = await Promise.all(names.map((name) => viewOf(name).catch(ifDenied)));
    const shown = views.flatMap((each) => (each ? visibleThrough(join, each, source.name) : []));
    return { ...join, where: [...(join.where ?? []), joinConditions('or', shown)] };
  });
  return { ...view, source: { ...source, joins: await Promise.all(joins) } };
}

/** A source that is closed to the user shows none of its rows. */
export function ifDenied(error: unknown): undefined {
  if (error instanceof Refusal && error.code === 'UNAUTHORIZED') return undefined;
  throw error;
}

function visibleThrough({ as }: Join, { source, visible }: View, owner: string): Condition {
  const columns = visible.flatMap(testsOf).flatMap(({ of }) => columnsOf(of));
  if (columns.some(({ join }) => join !== undefined)) {
    const message = `The source ${quote(owner)} joins the table of ${quote(source.name)}, whose rowFilters test a joined field. Test that table's own columns, or join a view instead.`;
    throw new ImkitError('INVALID_OPTION', message);
  }
  return mapTests(joinConditions('and', visible), (test) => ({
    ...test,
    of: mapColumns(test.of, (column) => ({ ...column, join: as })),
  }));
}
