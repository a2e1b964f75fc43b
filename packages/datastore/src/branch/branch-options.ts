import { checkKeys, ImkitError, quote } from '@imkit/engine';
import type { BranchInfo } from '../datastore';
import { isRecord } from '../row/value';

const MAX_NAME = 256;
const LISTS = ['owners', 'readers'] as const;

/** Any text will do, since a name never becomes part of a statement or a path. */
export function checkBranchName(name: unknown): void {
  if (typeof name === 'string' && name !== '' && name.length <= MAX_NAME) return;
  refuse(`A branch's name is text of 1 to ${MAX_NAME} characters, not ${quote(name)}.`);
}

/** Checks a method's options, and gives the lists of users that are among them. */
export function permissionsOf(
  options: unknown,
  method: string,
  others: readonly string[] = [],
): Partial<Pick<BranchInfo, (typeof LISTS)[number]>> {
  if (!isRecord(options)) refuse(`${method} needs options such as { owners: ["ana"] }.`);
  checkKeys(options, [...LISTS, ...others], 'INVALID_BRANCH', method);
  const lists = LISTS.filter((list) => options[list] !== undefined).map((list) => {
    const names = options[list];
    if (!Array.isArray(names) || !names.every((name) => typeof name === 'string')) {
      refuse(`A branch's ${list} are a list of users and roles, not ${quote(names)}.`);
    }
    return [list, [...new Set(names)]] as const;
  });
  return Object.fromEntries(lists);
}

function refuse(message: string): never {
  throw new ImkitError('INVALID_BRANCH', message);
}
