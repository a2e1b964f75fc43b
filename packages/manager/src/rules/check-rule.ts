import { checkKeys, ImkitError, quote } from '@imkit/engine';
import { isList, isRecord } from '../plain-data';
import type { Rule } from '../visual/visual';

type Check = readonly [isValid: (value: unknown) => boolean, expected: string];

const FLAG: Check = [(value) => typeof value === 'boolean', 'true or false'];
const CHECKS: Record<keyof Rule, Check> = {
  receive: FLAG,
  remove: FLAG,
  trigger: FLAG,
  clientFilters: FLAG,
  serverFilters: [
    (value) => isList(value) && value.every((name) => typeof name === 'string'),
    'an array of field names',
  ],
  filterConditions: [
    (value) => typeof value === 'function',
    'a function that returns { execute, client }',
  ],
};

/** Throws if a rule is malformed. */
export function checkRule(id: string, rule: unknown): void {
  const where = `the rule of visual ${quote(id)}`;
  if (!isRecord(rule)) {
    const message = `${quote(rule)} cannot be ${where}. Give an object such as { receive: false }.`;
    throw new ImkitError('INVALID_RULE', message);
  }
  checkKeys(rule, Object.keys(CHECKS), 'INVALID_RULE', where);
  for (const [key, [isValid, expected]] of Object.entries(CHECKS)) {
    if (rule[key] === undefined || isValid(rule[key])) continue;
    const message = `${key} is ${quote(rule[key])} in ${where}. Give ${expected}.`;
    throw new ImkitError('INVALID_RULE', message);
  }
}
