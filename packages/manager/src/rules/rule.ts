import { checkKeys, ImkitError, quote } from '@imkit/engine';
import type { StoredFilter } from '../filter/stored-filter';
import { isList, isRecord } from '../plain-data';
import type { Visual } from '../visual/visual';

/** What one filter does to one visual. With neither, it does nothing. */
export interface FilterConditions {
  /** The filter goes into the visual's query. */
  readonly execute?: boolean | undefined;
  /** The visual highlights the filter instead, with no query. */
  readonly client?: boolean | undefined;
}

/** How one visual sends and receives filters. */
export interface Rule {
  /** False keeps every filter from the visual's query. */
  readonly receive?: boolean | undefined;
  /** False keeps a filter on the visual after it is removed. */
  readonly remove?: boolean | undefined;
  /** False makes clicks and brushes on the visual do nothing. */
  readonly trigger?: boolean | undefined;
  /** True highlights filters on the visual's groups from anywhere. False queries even its own. */
  readonly clientFilters?: boolean | undefined;
  /** The only fields whose filters go into the visual's query. They win over `clientFilters`. */
  readonly serverFilters?: readonly string[] | undefined;
  /** Decides for each filter, in place of `clientFilters` and `serverFilters`. */
  readonly filterConditions?:
    ((filter: StoredFilter, visual: Visual) => FilterConditions) | undefined;
}

/** Rules by the id of their visual. */
export type Rules = Readonly<Record<string, Rule>>;

type Check = readonly [holds: (value: unknown) => boolean, expected: string];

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

/** Refuses a rule of the wrong shape. */
export function checkRule(id: string, rule: unknown): void {
  const where = `the rule of visual ${quote(id)}`;
  if (!isRecord(rule)) {
    const message = `${quote(rule)} cannot be ${where}. Give an object such as { receive: false }.`;
    throw new ImkitError('INVALID_RULE', message);
  }
  checkKeys(rule, Object.keys(CHECKS), 'INVALID_RULE', where);
  for (const [key, [holds, expected]] of Object.entries(CHECKS)) {
    if (rule[key] === undefined || holds(rule[key])) continue;
    const message = `${key} is ${quote(rule[key])} in ${where}. Give ${expected}.`;
    throw new ImkitError('INVALID_RULE', message);
  }
}
