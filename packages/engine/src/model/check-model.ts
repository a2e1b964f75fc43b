import { checkKeys, didYouMean, ImkitError, quote } from '../language/error';
import { Measure } from '../language/measure/measure';
import { nodesOf } from '../language/measure/walk-node';
import type { Hierarchy } from './definition';
import type { LocatedSource } from './locate-source';

/** A source's hierarchies, with the shorthand of a plain list expanded. */
export function toHierarchies({ name, hierarchies = {} }: LocatedSource): Map<string, Hierarchy> {
  const entries = Object.entries(hierarchies).map(([own, given]): [string, Hierarchy] => {
    const what = `hierarchy ${quote(own)} of source ${quote(name)}`;
    const hierarchy = 'levels' in given ? given : { levels: given };
    checkKeys(
      hierarchy,
      ['levels', 'label', 'slicing', 'folder', 'hidden'],
      'INVALID_SOURCE',
      `the ${what}`,
    );
    const { levels } = hierarchy;
    if (!Array.isArray(levels) || levels.length === 0 || new Set(levels).size < levels.length) {
      throw new ImkitError(
        'INVALID_SOURCE',
        `The ${what} needs a list of different fields, but has ${quote(levels)}.`,
      );
    }
    return [own, hierarchy];
  });
  return new Map(entries);
}

/** Refuses a model whose names clash, point at nothing or form a cycle. No provider is needed. */
export function checkNames(located: LocatedSource): void {
  const measures = new Map(Object.entries(located.measures ?? {}));
  const taken = [...toHierarchies(located)].flatMap(([name, { levels }]) => [name, ...levels]);
  const refuse = (name: string, problem: string): never => {
    const message = `The measure ${quote(name)} of source ${quote(located.name)} ${problem}`;
    throw new ImkitError('INVALID_MEASURE', message);
  };
  const checked = new Set<string>();
  const check = (name: string, path: readonly string[]): void => {
    if (checked.has(name)) return;
    const measure = measures.get(name);
    if (!(measure instanceof Measure))
      return refuse(name, `is ${quote(measure)}. Build one, such as sum("field").`);
    if (taken.includes(name)) refuse(name, 'has the name of a hierarchy or of a level. Rename it.');
    if (path.includes(name))
      refuse(name, `is part of a cycle: ${[...path, name].map(quote).join(' uses ')}. Break it.`);
    for (const node of nodesOf(measure.node)) {
      if (node.kind !== 'named') continue;
      if (!measures.has(node.name)) {
        refuse(
          name,
          `uses the unknown measure ${quote(node.name)}.${didYouMean(node.name, measures.keys())}`,
        );
      }
      check(node.name, [...path, name]);
    }
    checked.add(name);
  };
  for (const name of measures.keys()) check(name, []);
}
