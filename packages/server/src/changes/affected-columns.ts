import { requiredJoins, tablesOf, testsOf, type Expression, type Source } from '@imkit/engine';
import type { SourceView } from '../access/source-view';
import { flatSchema } from '../scan/flat-table';

/**
 * Returns the columns that a commit to some tables can change, or undefined if it can change the
 * rows.
 */
export type AffectedColumns = (changed: readonly string[]) => string[] | undefined;

/** Works out which tables the rows, and each column, of a user's view depend on. */
export function affectedColumnsOf({ source, rowConditions }: SourceView): AffectedColumns {
  const tested = rowConditions.flatMap(testsOf).map(({ of }) => of);
  const rowTables = tablesRead(tested, source);
  const columns = flatSchema(source).columns.map(({ name }) => ({
    name,
    tables: tablesRead([source.fields.get(name)!.expression], source),
  }));
  return (changed) => {
    const isChanged = (table: string): boolean => changed.includes(table);
    if (rowTables.some(isChanged)) return undefined;
    return columns.flatMap(({ name, tables }) => (tables.some(isChanged) ? name : []));
  };
}

/**
 * The tables needed to evaluate expressions: the source's own, those of its inner and left joins,
 * and those of the look-up joins that the expressions use.
 */
function tablesRead(read: readonly Expression[], { table, joins }: Source): string[] {
  return tablesOf({
    table,
    joins: requiredJoins(read, joins),
    where: [],
    groups: [],
    aggregates: [],
  });
}
