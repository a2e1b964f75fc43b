import { checkKeys, ImkitError, quote, type Engine, type Query } from '@imkit/engine';
import type { DrillConfig } from './drill/config';
import { checkFilterList } from './filter/resolve-filter';
import type { NewFilter } from './filter/stored-filter';
import { isRecord } from './plain-data';
import type { Restriction } from './rules/restriction';
import type { Rules } from './rules/rule';
import type { Snapshot } from './state/snapshot';
import type { UrlOptions } from './state/url-sync';

/** What `createInteractionManager` takes. */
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
  /** The branch that visuals read, unless they name their own or their source has none. */
  readonly branch?: string | undefined;
  /** The filters to start with, unless a snapshot or the URL has others. */
  readonly filters?: readonly NewFilter[] | undefined;
  /** A snapshot or a link to start from. */
  readonly snapshot?: Snapshot | string | undefined;
  /** Keeps the filters in the address bar. */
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

/** Refuses options of the wrong shape. Each rule, restriction and path is checked when it is set. */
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
