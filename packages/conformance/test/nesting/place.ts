import type { Value, Where } from '@imkit/engine';

export type Fact = Record<string, Value>;

/** Facts by year, month and product, and a store with any number of tags for each product. */
export interface Cube {
  readonly facts: readonly Fact[];
  readonly tags: readonly Fact[];
}

/** A filter, for the engine and as a function. */
export interface Test {
  readonly where: Where;
  readonly field: string;
  readonly passes: (value: Value) => boolean;
  /** It is a measure's own, so it has no say in which cells there are. */
  readonly inMeasure?: boolean;
}

/** One cell, under some filters. */
export interface Place {
  readonly cube: Cube;
  /** The groups of the query. */
  readonly grouped: readonly string[];
  readonly members: ReadonlyMap<string, Value>;
  /** The products that the cell leaves out, if it is "Other". */
  readonly except?: readonly Value[] | undefined;
  readonly filters: readonly Test[];
}

/** The levels of each hierarchy. */
export const LEVELS: Record<string, string[]> = {
  time: ['year', 'month'],
  product: ['product'],
  tag: ['tag'],
};

/** Whether a cell has a member of a level, or is its "Other". */
export function isSplitBy(place: Place, level: string): boolean {
  return place.members.has(level) || (level === 'product' && place.except !== undefined);
}

export function isFilteredBy(place: Place, level: string): boolean {
  return place.filters.some(({ field }) => field === level);
}

/** The cell at other members of some levels. */
export function moved(place: Place, members: Fact): Place {
  const except = 'product' in members ? undefined : place.except;
  return { ...place, except, members: new Map([...place.members, ...Object.entries(members)]) };
}

/** The total over some levels. */
export function above(place: Place, levels: readonly string[]): Place {
  const members = new Map([...place.members].filter(([level]) => !levels.includes(level)));
  return { ...place, members, except: levels.includes('product') ? undefined : place.except };
}

export function unfiltered(place: Place, levels: readonly string[]): Place {
  return { ...place, filters: place.filters.filter(({ field }) => !levels.includes(field)) };
}

/** The cell under the query's filters alone. */
export function asQueried(place: Place): Place {
  return { ...place, filters: place.filters.filter(({ inMeasure }) => !inMeasure) };
}

/** Each fact of a cell, with each of its tags if the cell or the caller needs those. */
export function matches(place: Place, needsTags = false): { fact: Fact; tag?: Fact }[] {
  const { cube, members, except, filters } = place;
  const isJoined = needsTags || members.has('tag') || isFilteredBy(place, 'tag');
  return cube.facts
    .flatMap((fact): { fact: Fact; tag?: Fact }[] =>
      isJoined
        ? cube.tags.filter(({ of }) => of === fact.product).map((tag) => ({ fact, tag }))
        : [{ fact }],
    )
    .filter(({ fact, tag }) => {
      const valueOf = (field: string) => (field === 'tag' ? tag! : fact)[field] ?? null;
      return (
        !except?.includes(valueOf('product')) &&
        [...members].every(([level, member]) => valueOf(level) === member) &&
        filters.every(({ field, passes }) => passes(valueOf(field)))
      );
    });
}

/** Whether a result could have the cell. It always has the grand total. */
export function exists(place: Place): boolean {
  const isGrandTotal = place.members.size === 0 && !place.except;
  return isGrandTotal || matches(asQueried(place)).length > 0;
}

/** The combinations of members of some levels that a cell's rows have, in order, with null last. */
export function membersOf(place: Place, levels: readonly string[], needsTags = false): Fact[] {
  const combinations = matches(place, needsTags || levels.includes('tag')).map(({ fact, tag }) => {
    const members = levels.map((level) => [level, { ...fact, ...tag }[level] ?? null] as const);
    return [
      members.map(([, member]) => member ?? '~').join(),
      Object.fromEntries(members),
    ] as const;
  });
  return [...new Map(combinations)].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, found]) => found);
}
