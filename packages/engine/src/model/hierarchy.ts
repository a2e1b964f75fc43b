import { didYouMean, ImkitError, quote } from '../language/error';
import type { ResultColumn } from '../language/query/result';
import { checkNotList } from './fields/list-field';
import type { Source } from './source';

/** Throws if a hierarchy has a level that is not a field, or has the name of an unrelated field. */
export function checkLevels({ name, hierarchies, fields, open }: Source): void {
  for (const [hierarchyName, { levels, slicing }] of hierarchies) {
    const description = `The hierarchy ${quote(hierarchyName)} of source ${quote(name)}`;
    const unknown = open ? undefined : levels.find((level) => !fields.has(level));
    if (unknown !== undefined) {
      const message = `${description} has the unknown field ${quote(unknown)} as a level.${didYouMean(unknown, fields.keys())}`;
      throw new ImkitError('UNKNOWN_FIELD', message);
    }
    const sliced = slicing && fields.get(levels[0]!);
    if (sliced) checkNotList(sliced, `to slice the hierarchy ${quote(hierarchyName)}`);
    if (fields.has(hierarchyName) && !levels.includes(hierarchyName)) {
      throw new ImkitError(
        'INVALID_SOURCE',
        `${description} has the name of a field that is not one of its levels. Rename it.`,
      );
    }
  }
}

/** A level and its ancestors in its hierarchy, coarsest first: year and month for month. */
export function levelPath(level: string, { hierarchies }: Source): readonly string[] {
  const levels = [...hierarchies.values()].find((each) => each.levels.includes(level))?.levels;
  return levels ? levels.slice(0, levels.indexOf(level) + 1) : [level];
}

/** The first levels of the slicing hierarchies, which no total crosses. */
export function slicingLevels({ hierarchies }: Source): string[] {
  return [...hierarchies.values()].flatMap(({ levels, slicing }) =>
    slicing ? levels.slice(0, 1) : [],
  );
}

/** Whether a group is the first level of a slicing hierarchy. */
export function isSlicing({ column }: { readonly column: ResultColumn }, source: Source): boolean {
  return column.field !== undefined && slicingLevels(source).includes(column.field);
}
