import { checkKeys, ImkitError, quote } from '@imkit/engine';
import { isRecord } from '../plain-data';
import { checkRule } from '../rules/check-rule';
import type { VisualOptions } from './visual';

const OPTION_KEYS = [
  'id',
  'query',
  'staticFilters',
  'onlyWithFilters',
  'onlyWithFiltersMsg',
  'defaultRule',
  'follows',
  'rowFields',
];

/** Throws if a visual's options are malformed. */
export function checkVisualOptions(options: VisualOptions): void {
  const { id, query }: Partial<VisualOptions> = { ...options };
  const fail: (problem: string) => never = (problem) => {
    throw new ImkitError(
      'INVALID_VISUAL',
      `${id ? `The visual ${quote(id)}` : 'A visual'} needs ${problem}.`,
    );
  };
  if (typeof id !== 'string' || id === '') fail('an id, such as "sales"');
  if (!isRecord(query)) fail('a query, as in { id, query: { source, measures } }');
  if (typeof query.source !== 'string') fail("a name from the engine's sources as its source");
  checkKeys(options, OPTION_KEYS, 'INVALID_VISUAL', `the visual ${quote(id)}`);
  if (options.defaultRule !== undefined) checkRule(id, options.defaultRule);
}
