import { didYouMean, ImkitError, quote } from '../language/error';
import type { ResultColumn } from '../language/query/result';
import type { Source } from './source';

/** Refuses a hierarchy with a level that is not a field, or with the name of an unrelated one. */
export function checkLevels({ name, hierarchies, fields, open }: Source): void {
  for (const [own, { levels }] of hierarchies) {
    const what = `The hierarchy ${quote(own)} of source ${quote(name)}`;
    const unknown = open ? undefined : levels.find((level) => !fields.has(level));
    if (unknown !== undefined) {
      const message = `${what} has the unknown field ${quote(unknown)} as a level.${didYouMean(unknown, fields.keys())}`;
      throw new ImkitError('UNKNOWN_FIELD', message);
    }
    if (fields.has(own) && !levels.includes(own)) {
      throw new ImkitError(
        'INVALID_SOURCE',
        `${what} has the name of a field that is not one of its levels. Rename it.`,
      );
    }
  }
}

/** The levels from the top of a field's hierarchy down to it. A month is a month of a year. */
export function pathTo(level: string, { hierarchies }: Source): readonly string[] {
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
