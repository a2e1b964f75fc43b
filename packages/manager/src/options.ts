import { checkKeys, ImkitError, quote, type Engine, type Query } from '@imkit/engine';
import type { DrillConfig } from './drill/config';
import { checkFilterList } from './filter/resolve-filter';
import type { NewFilter } from './filter/stored-filter';
import { isRecord } from './plain-data';
import type { Restriction } from './rules/restriction';
import type { Snapshot } from './state/snapshot';
import type { UrlOptions } from './state/url-options';
import type { Rules } from './visual/visual';

/** The options of `createInteractionManager`. */
export interface ManagerOptions {
  readonly engine: Engine;
  /** How each visual sends and receives filters, by its id. */
  readonly rules?: Rules | undefined;
  /** Limits on adding and removing filters. */
  readonly restrictions?: readonly Restriction[] | undefined;
  /** The drill paths of each visual, by its id. */
  readonly drill?: DrillConfig | undefined;
  /** The values that `contextValue` reads in every visual's measures. */
  readonly context?: Query['context'];
  /** The branch that visuals query, unless they name their own or their source has no branches. */
  readonly branch?: string | undefined;
  /** The initial filters. A snapshot or a link in the URL replaces them. */
  readonly filters?: readonly NewFilter[] | undefined;
  /** A snapshot or a link to start from. */
  readonly snapshot?: Snapshot | string | undefined;
  /** Syncs the filters with the address bar. The default is false. */
  readonly url?: boolean | UrlOptions | undefined;
}

const KEYS = [
  'engine',
  'rules',
  'restrictions',
  'drill',
  'context',
  'branch',
  'filters',
  'snapshot',
  'url',
];

/** Throws if the options are malformed. Rules, restrictions and paths are checked when set. */
export function checkOptions(options: ManagerOptions): void {
  const given: Partial<ManagerOptions> = { ...options };
  checkKeys(given, KEYS, 'INVALID_OPTION', 'createInteractionManager');
  const { engine, rules = {}, filters = [] } = given;
  if (typeof engine?.query !== 'function') {
    const message =
      'An interaction manager needs an engine. Make one with createEngine({ sources }).';
    throw new ImkitError('INVALID_OPTION', message);
  }
  checkFilterList(filters, 'the filters to start with');
  if (!isRecord(rules)) {
    const message = `rules is ${quote(rules)}. Give rules by visual, such as { bars: { receive: false } }.`;
    throw new ImkitError('INVALID_RULE', message);
  }
}
