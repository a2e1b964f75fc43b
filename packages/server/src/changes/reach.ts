import { joinsBehind, tablesOf, testsOf, type Expression, type Source } from '@imkit/engine';
import type { View } from '../access';
import { flatSchema } from '../flat-table';

/** The columns that a commit to some tables can change, or undefined if it can change the rows. */
export type Reach = (changed: readonly string[]) => string[] | undefined;

/** How far commits reach into a user's view of a source. */
export function reachOf({ source, visible }: View): Reach {
  const tested = visible.flatMap(testsOf).map(({ of }) => of);
  const behindRows = tablesBehind(tested, source);
  const columns = flatSchema(source).columns.map(({ name }) => ({
    name,
    behind: tablesBehind([source.fields.get(name)!.expression], source),
  }));
  return (changed) => {
    const isChanged = (table: string): boolean => changed.includes(table);
    if (behindRows.some(isChanged)) return undefined;
    return columns.flatMap(({ name, behind }) => (behind.some(isChanged) ? name : []));
  };
}

/** The source's own table, its inner and left joins, and the look-ups that the expressions need. */
function tablesBehind(read: readonly Expression[], { table, joins }: Source): string[] {
  return tablesOf({
    table,
    joins: joinsBehind(read, joins),
    where: [],
    groups: [],
    aggregates: [],
  });
}
