import { quote } from '@imkit/engine';
import { isGranularity } from '../drill/parse-paths';
import { isList, isRecord } from '../plain-data';
import type { Restriction } from '../rules/restriction';
import type { VisualRegistry } from '../visual/visual-registry';

/** A field's name or label, and the setting that gives it. */
export interface FieldReference {
  readonly name: string;
  readonly setting: string;
}

/** The fields that the settings name. A visual counts once it has mounted, as it can add fields. */
export function fieldReferences(
  restrictions: readonly Restriction[],
  registry: VisualRegistry,
): FieldReference[] {
  const inRestrictions = restrictions
    .flatMap(({ filter, dependsOn }) => (dependsOn === undefined ? filter : [filter, dependsOn]))
    .map((name) => ({ name, setting: 'A restriction' }));
  const inVisuals = registry.controllers.flatMap(({ id, options }) => {
    const levels = registry.pathsOf(id).flatMap((path) => path.levels);
    const settings = {
      'The rule': registry.ruleOf(id).serverFilters ?? [],
      'The drill path': levels.map(({ field }) => field).filter((name) => !isGranularity(name)),
      onlyWithFilters: requiredNames(options.onlyWithFilters),
    };
    return Object.entries(settings).flatMap(([setting, names]) =>
      names.map((name) => ({ name, setting: `${setting} of visual ${quote(id)}` })),
    );
  });
  return [...inRestrictions, ...inVisuals];
}

/** A reference as the start of a sentence. */
export function textOf({ setting, name }: FieldReference): string {
  return `${setting} names ${quote(name)}`;
}

/** Malformed requirements are skipped, since their visual shows the error. */
function requiredNames(requirements: unknown): string[] {
  return (isList(requirements) ? requirements : []).filter(isRecord).flatMap((requirement) => {
    const { filter, andFilters } = requirement;
    return [...(typeof filter === 'string' ? [filter] : []), ...requiredNames(andFilters)];
  });
}
