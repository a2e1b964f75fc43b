import type { TableReference } from '@imkit/engine';
import type { DatastoreSchema, ReferenceSchema } from './schema';

type Path = readonly ReferenceSchema[];

/**
 * Every store that references lead to from one, as look-ups. Each has its reference's name or, if
 * several paths end in that reference, the names along its path: `buyer.country`.
 */
export function tableReferences(
  { references }: DatastoreSchema,
  store: string,
): Record<string, TableReference> {
  const pathsFrom = (start: string, before: Path): Path[] =>
    references
      .filter(({ from }) => from === start)
      .flatMap((next) => [[...before, next], ...pathsFrom(next.to, [...before, next])]);
  const paths = pathsFrom(store, []);
  const nameOf = (path: Path): string => {
    const isShared = paths.filter((other) => other.at(-1) === path.at(-1)).length > 1;
    return (isShared ? path : path.slice(-1)).map(({ name }) => name).join('.');
  };
  return Object.fromEntries(
    paths.map((path) => {
      const { to, on } = path.at(-1)!;
      const prefix = path.length > 1 ? `${nameOf(path.slice(0, -1))}.` : '';
      const pairs = Object.entries(on).map(([owner, target]) => [prefix + owner, target] as const);
      return [nameOf(path), { table: to, on: Object.fromEntries(pairs) }];
    }),
  );
}
