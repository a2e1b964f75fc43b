import type { TableReference } from '@imkit/engine';
import type { DatastoreSchema, ReferenceSchema } from './schema';

type ReferencePath = readonly ReferenceSchema[];

/**
 * A join for each store that can be reached from `store` through references. A join is named after
 * its last reference or, if several paths end in that reference, after its whole path:
 * `buyer.country`.
 */
export function tableReferences(
  { references }: DatastoreSchema,
  store: string,
): Record<string, TableReference> {
  const pathsFrom = (start: string, before: ReferencePath): ReferencePath[] =>
    references
      .filter(({ from }) => from === start)
      .flatMap((next) => [[...before, next], ...pathsFrom(next.to, [...before, next])]);
  const paths = pathsFrom(store, []);
  const nameOf = (path: ReferencePath): string => {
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
