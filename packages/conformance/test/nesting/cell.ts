import type { Value, Where } from '@imkit/engine';

export type Fact = Record<string, Value>;

/** Facts by year, month and product, and a store with any number of tags for each product. */
export interface Cube {
  readonly facts: readonly Fact[];
  readonly tags: readonly Fact[];
}

/** A filter in two forms: `where` for the engine, and `passes` for the naive evaluator. */
export interface FilterCase {
  readonly where: Where;
  readonly field: string;
  readonly passes: (value: Value) => boolean;
  /** True for a measure's filter, which does not affect which cells exist. */
  readonly inMeasure?: boolean;
}

/** The coordinates of one cell, with the data and the filters that it is evaluated under. */
export interface Cell {
  readonly cube: Cube;
  /** The groups of the query. */
  readonly grouped: readonly string[];
  readonly members: ReadonlyMap<string, Value>;
  /** The products that the cell leaves out, if it is "Other". */
  readonly except?: readonly Value[] | undefined;
  readonly filters: readonly FilterCase[];
  /** How many years the enclosing offsets go back. A measure's own filter goes back as far. */
  readonly yearsBack?: number;
}

/** The levels of each hierarchy. */
export const LEVELS: Record<string, string[]> = {
  time: ['year', 'month'],
  product: ['product'],
  tag: ['tag'],
};

/** Whether a cell has a member of a level, or is its "Other". */
export function isSplitBy(cell: Cell, level: string): boolean {
  return cell.members.has(level) || (level === 'product' && cell.except !== undefined);
}

export function isFilteredBy(cell: Cell, level: string): boolean {
  return cell.filters.some(({ field }) => field === level);
}

/** The cell with the members of some levels replaced. */
export function withMembers(cell: Cell, members: Fact): Cell {
  const except = 'product' in members ? undefined : cell.except;
  return { ...cell, except, members: new Map([...cell.members, ...Object.entries(members)]) };
}

/** The cell that totals this one over the given levels. */
export function totalOver(cell: Cell, levels: readonly string[]): Cell {
  const members = new Map([...cell.members].filter(([level]) => !levels.includes(level)));
  return { ...cell, members, except: levels.includes('product') ? undefined : cell.except };
}

export function withoutFilters(cell: Cell, levels: readonly string[]): Cell {
  return { ...cell, filters: cell.filters.filter(({ field }) => !levels.includes(field)) };
}

/** The cell under the query's filters alone. */
export function withoutMeasureFilters(cell: Cell): Cell {
  return { ...cell, filters: cell.filters.filter(({ inMeasure }) => !inMeasure) };
}

/**
 * The facts in a cell. They are joined to their tags if `needsTags` is set, or if the cell is
 * grouped or filtered by tag.
 */
export function matchingRows(cell: Cell, needsTags = false): { fact: Fact; tag?: Fact }[] {
  const { cube, members, except, filters } = cell;
  const isJoined = needsTags || members.has('tag') || isFilteredBy(cell, 'tag');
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

/** Whether the cell can appear in a result. The grand total always can. */
export function cellExists(cell: Cell): boolean {
  const isGrandTotal = cell.members.size === 0 && !cell.except;
  return isGrandTotal || matchingRows(withoutMeasureFilters(cell)).length > 0;
}

/** The distinct combinations of the levels' members among a cell's rows, sorted with null last. */
export function membersOf(cell: Cell, levels: readonly string[], needsTags = false): Fact[] {
  const combinations = matchingRows(cell, needsTags || levels.includes('tag')).map(
    ({ fact, tag }) => {
      const members = levels.map((level) => [level, { ...fact, ...tag }[level] ?? null] as const);
      return [
        members.map(([, member]) => member ?? '~').join(),
        Object.fromEntries(members),
      ] as const;
    },
  );
  return [...new Map(combinations)].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, found]) => found);
}
