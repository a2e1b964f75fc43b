import { checkKeys, ImkitError, quote } from '@imkit/engine';
import { isList, isRecord } from '../plain-data';

/** Restricts adding or removing the filters on one field. */
export interface Restriction {
  /** The filter's label, or its field's name. */
  readonly filter: string;
  /** With false, the filter cannot be added. The default is true. */
  readonly add?: boolean | undefined;
  /**
   * With false, the filter cannot be removed or disabled, but its values can still change. The
   * default is true.
   */
  readonly remove?: boolean | undefined;
  /**
   * The label of a filter that must be applied first. Removing, disabling or enabling that filter
   * does the same to this one.
   */
  readonly dependsOn?: string | undefined;
}

const TYPES = { filter: 'string', add: 'boolean', remove: 'boolean', dependsOn: 'string' };

function fail(message: string): never {
  throw new ImkitError('INVALID_RESTRICTION', message);
}

/** Throws if the restrictions are malformed, or if their `dependsOn` links form a cycle. */
export function checkRestrictions(restrictions: readonly Restriction[]): void {
  if (!isList(restrictions)) {
    fail('restrictions must be an array, such as [{ filter: "Date", remove: false }].');
  }
  restrictions.forEach(checkShape);
  const visited = new Set<string>();
  const visit = (trail: readonly string[], name: string): void => {
    if (visited.has(name)) return;
    if (trail.includes(name)) {
      const cycle = [...trail.slice(trail.indexOf(name)), name].map(quote).join(' -> ');
      fail(`The restrictions depend on each other in a cycle: ${cycle}. Remove one dependsOn.`);
    }
    for (const { filter, dependsOn } of restrictions) {
      if (filter === name && dependsOn !== undefined) visit([...trail, name], dependsOn);
    }
    visited.add(name);
  };
  for (const { filter } of restrictions) visit([], filter);
}

function checkShape(restriction: unknown): void {
  if (!isRecord(restriction) || restriction['filter'] === undefined) {
    fail(`The restriction ${quote(restriction)} needs the label of its filter, as "filter".`);
  }
  const where = `the restriction on ${quote(restriction['filter'])}`;
  checkKeys(restriction, Object.keys(TYPES), 'INVALID_RESTRICTION', where);
  for (const [key, type] of Object.entries(TYPES)) {
    const value = restriction[key];
    if (value === undefined || typeof value === type) continue;
    fail(`${key} is ${quote(value)} in ${where}. Give a ${type}.`);
  }
}
