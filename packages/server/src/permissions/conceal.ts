import { columnsOf, type Expression, type Field, type Relation, type Source } from '@imkit/engine';

/** Whether a user may read a column of a provider's table, or, with none named, any of them. */
export type CanRead = (table: string, column?: string) => boolean;

/**
 * A source without the fields that tell of a hidden column: by reading it, or by being reached
 * through a join on it. It is undefined if which rows it has would tell of one.
 */
export function conceal(source: Source, canRead: CanRead): Source | undefined {
  const isOpen = (table: Relation | undefined, column?: string): boolean =>
    typeof table === 'string' ? canRead(table, column) : table?.kind === 'values';
  const tables = new Map<string | undefined, Relation>([[undefined, source.table]]);
  const isShown = (expression: Expression): boolean =>
    columnsOf(expression).every(({ join, name }) => isOpen(tables.get(join), name));

  if (!isOpen(source.table)) return undefined;
  const storeJoins = [...source.stores.values()].flatMap(({ joins }) => joins);
  for (const join of [...source.joins, ...storeJoins]) {
    tables.set(join.as, join.table);
    const keys = join.on.flatMap(({ left, right }) => [left, right]);
    if (isOpen(join.table) && keys.every(isShown)) continue;
    if (join.type && source.joins.includes(join)) return undefined;
    tables.delete(join.as);
  }

  const isKept = ({ derived, expression }: Field): boolean =>
    derived?.levels.every((level) => isKept(source.fields.get(level)!)) ?? isShown(expression);
  return { ...source, fields: new Map([...source.fields].filter(([, field]) => isKept(field))) };
}
