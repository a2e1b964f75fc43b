import { checkKeys, didYouMean, ImkitError, quote } from '../language/error';
import { Measure } from '../language/measure/measure';
import { nodesOf } from '../language/measure/walk-node';
import type { Hierarchy } from './definition';
import type { ResolvedSource } from './resolve-source';

/** A source's hierarchies, with the shorthand of a plain list expanded. */
export function toHierarchies({ name, hierarchies = {} }: ResolvedSource): Map<string, Hierarchy> {
  const entries = Object.entries(hierarchies).map(([hierarchyName, given]): [string, Hierarchy] => {
    const description = `hierarchy ${quote(hierarchyName)} of source ${quote(name)}`;
    const hierarchy = 'levels' in given ? given : { levels: given };
    checkKeys(
      hierarchy,
      ['levels', 'label', 'slicing', 'folder', 'hidden'],
      'INVALID_SOURCE',
      `the ${description}`,
    );
    const { levels } = hierarchy;
    if (!Array.isArray(levels) || levels.length === 0 || new Set(levels).size < levels.length) {
      throw new ImkitError(
        'INVALID_SOURCE',
        `The ${description} needs a list of different fields, but has ${quote(levels)}.`,
      );
    }
    return [hierarchyName, hierarchy];
  });
  return new Map(entries);
}

/** Throws on name clashes, unknown references and cycles among measures. It needs no provider. */
export function checkModelNames(resolved: ResolvedSource): void {
  const measures = new Map(Object.entries(resolved.measures ?? {}));
  const taken = [...toHierarchies(resolved)].flatMap(([name, { levels }]) => [name, ...levels]);
  const refuse = (name: string, problem: string): never => {
    const message = `The measure ${quote(name)} of source ${quote(resolved.name)} ${problem}`;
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
