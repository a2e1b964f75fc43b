import { checkKeys, ImkitError, quote } from '@imkit/engine';
import type { BranchInfo, BranchOptions } from '../datastore';
import { isRecord } from '../row/value';

const MAX_NAME_LENGTH = 256;
const PERMISSION_KEYS = ['owners', 'readers'] as const;

/**
 * Checks only a name's type and length, since it is never used as an SQL identifier or a file path.
 */
export function checkBranchName(name: unknown): void {
  if (typeof name === 'string' && name !== '' && name.length <= MAX_NAME_LENGTH) return;
  refuse(`A branch's name is text of 1 to ${MAX_NAME_LENGTH} characters, not ${quote(name)}.`);
}

/** Validates a method's options, and returns whichever of `owners` and `readers` they include. */
export function permissionsOf(
  options: unknown,
  method: string,
  otherKeys: readonly string[] = [],
): Partial<Pick<BranchInfo, (typeof PERMISSION_KEYS)[number]>> {
  if (!isRecord(options)) refuse(`${method} needs options such as { owners: ["ana"] }.`);
  checkKeys(options, [...PERMISSION_KEYS, ...otherKeys], 'INVALID_BRANCH', method);
  const lists = PERMISSION_KEYS.filter((list) => options[list] !== undefined).map((list) => {
    const names = options[list];
    if (!Array.isArray(names) || !names.every((name) => typeof name === 'string')) {
      refuse(`A branch's ${list} are a list of users and roles, not ${quote(names)}.`);
    }
    return [list, [...new Set(names)]] as const;
  });
  return Object.fromEntries(lists);
}

/** Validates `createdBy`, and returns it if it is given. */
export function creatorOf({ createdBy }: BranchOptions): Pick<BranchInfo, 'createdBy'> {
  if (createdBy === undefined) return {};
  if (typeof createdBy === 'string') return { createdBy };
  refuse(`A branch's createdBy is the name of a user, not ${quote(createdBy)}.`);
}

function refuse(message: string): never {
  throw new ImkitError('INVALID_BRANCH', message);
}
