import { columnsOf, type Expression, type Field, type Relation, type Source } from '@imkit/engine';

/**
 * Whether a user may read a column of a provider's table. With no `column`, whether they may read
 * at least one.
 */
export type CanRead = (table: string, column?: string) => boolean;

/**
 * Removes the fields that would reveal a hidden column, by reading it or by coming through a join
 * on it. Returns undefined if the source's set of rows would itself reveal one.
 */
export function hideFields(source: Source, canRead: CanRead): Source | undefined {
  const isReadable = (table: Relation | undefined, column?: string): boolean =>
    typeof table === 'string' ? canRead(table, column) : table?.kind === 'values';
  const tables = new Map<string | undefined, Relation>([[undefined, source.table]]);
  const isVisible = (expression: Expression): boolean =>
    columnsOf(expression).every(({ join, name }) => isReadable(tables.get(join), name));

  if (!isReadable(source.table)) return undefined;
  const storeJoins = [...source.stores.values()].flatMap(({ joins }) => joins);
  for (const join of [...source.joins, ...storeJoins]) {
    tables.set(join.as, join.table);
    const keys = join.on.flatMap(({ left, right }) => [left, right]);
    if (isReadable(join.table) && keys.every(isVisible)) continue;
    if (join.type && source.joins.includes(join)) return undefined;
    tables.delete(join.as);
  }

  const isKept = ({ derived, expression }: Field): boolean =>
    derived?.levels.every((level) => isKept(source.fields.get(level)!)) ?? isVisible(expression);
  return { ...source, fields: new Map([...source.fields].filter(([, field]) => isKept(field))) };
}
