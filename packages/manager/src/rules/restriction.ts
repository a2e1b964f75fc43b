import { checkKeys, ImkitError, quote } from '@imkit/engine';
import { isList, isRecord } from '../plain-data';

/** A limit on the filters of one field. */
export interface Restriction {
  /** The filter's label, or its field's name. */
  readonly filter: string;
  /** False refuses the filter. */
  readonly add?: boolean | undefined;
  /** False keeps the filter from being removed or disabled. Its values can still change. */
  readonly remove?: boolean | undefined;
  /** The label of a filter that must be there first, and that takes this one with it. */
  readonly dependsOn?: string | undefined;
}

const TYPES = { filter: 'string', add: 'boolean', remove: 'boolean', dependsOn: 'string' };

function refuse(message: string): never {
  throw new ImkitError('INVALID_RESTRICTION', message);
}

/** Refuses restrictions of the wrong shape, and those that depend on each other in a circle. */
export function checkRestrictions(restrictions: readonly Restriction[]): void {
  if (!isList(restrictions)) {
    refuse('restrictions must be an array, such as [{ filter: "Date", remove: false }].');
  }
  restrictions.forEach(checkShape);
  const cleared = new Set<string>();
  const follow = (trail: readonly string[], name: string): void => {
    if (cleared.has(name)) return;
    if (trail.includes(name)) {
      const circle = [...trail.slice(trail.indexOf(name)), name].map(quote).join(' -> ');
      refuse(`The restrictions depend on each other in a cycle: ${circle}. Remove one dependsOn.`);
    }
    for (const { filter, dependsOn } of restrictions) {
      if (filter === name && dependsOn !== undefined) follow([...trail, name], dependsOn);
    }
    cleared.add(name);
  };
  for (const { filter } of restrictions) follow([], filter);
}

function checkShape(restriction: unknown): void {
  if (!isRecord(restriction) || restriction['filter'] === undefined) {
    refuse(`The restriction ${quote(restriction)} needs the label of its filter, as "filter".`);
  }
  const where = `the restriction on ${quote(restriction['filter'])}`;
  checkKeys(restriction, Object.keys(TYPES), 'INVALID_RESTRICTION', where);
  for (const [key, type] of Object.entries(TYPES)) {
    const value = restriction[key];
    if (value === undefined || typeof value === type) continue;
    refuse(`${key} is ${quote(value)} in ${where}. Give a ${type}.`);
  }
}
