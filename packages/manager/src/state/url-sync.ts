import { quote } from '@imkit/engine';
import { safeListener, type EventEmitter } from '../change/events';
import type { FilterStore } from '../change/filter-store';
import type { Filters } from '../filter/stored-filter';
import type { VisualRegistry } from '../visual/visual-registry';
import { Address } from './address';
import { toAddressLink } from './address-link';
import type { Restorer } from './restorer';
import { toSnapshot, type Snapshot } from './snapshot';
import { historyAdapter } from './url-adapter';
import { checkUrlOptions, initialLink, PARAM, type UrlOptions } from './url-options';

/** The parts of the manager that the sync uses. */
interface UrlHost {
  readonly store: FilterStore;
  readonly restorer: Restorer;
  readonly registry: VisualRegistry;
  readonly events: EventEmitter;
}

/** A sync that has started. */
export interface UrlConnection {
  /** Follows the adapter's address, for an adapter that cannot be subscribed to. */
  readonly check: () => void;
  readonly stop: () => void;
  /** Stops, and takes the link out of the address if the dashboard is leaving with its page. */
  readonly leave: () => void;
}

const MAX_SHORTENED = 100;
const NOTHING = (): void => undefined;

/** The query parameter of each active sync. It is global because a page has one address bar. */
const activeParams = new Map<Address, string>();

/** Syncs a manager's filters with the address bar, in both directions. */
export class UrlSync {
  readonly #host: UrlHost;
  /** The state to restore when the URL has no link. */
  readonly #defaults: Snapshot;
  /** The whole state behind each link that was too long, so that Back and Forward restore it. */
  readonly #shortened = new Map<string | undefined, Snapshot>();
  /** The link that the filters stood for when the sync last started or stopped. */
  #link: string | undefined;

  constructor(host: UrlHost, defaults: Snapshot, initial?: string) {
    this.#host = host;
    this.#defaults = defaults;
    this.#link = initial;
  }

  /** Applies the link in the page's URL, and starts syncing. */
  start(options: UrlOptions): UrlConnection {
    checkUrlOptions(options);
    const { store, restorer, registry } = this.#host;
    const { param = PARAM, history } = options;
    const page = typeof window === 'undefined' ? undefined : window;
    const adapter = options.adapter ?? (page && historyAdapter(page));
    const first = initialLink(adapter ? { adapter, param } : options);
    if (first !== undefined && first !== this.#link) restorer.initialize(first);
    this.#link = first;
    if (!adapter) return { check: NOTHING, stop: NOTHING, leave: NOTHING };

    const address = new Address(adapter, param, (link) => {
      void restorer.restore(this.#shortened.get(link) ?? link ?? this.#defaults, { kind: 'url' });
    });
    // Only a warning, because two routes of an app can overlap during a transition.
    if (page && [...activeParams.values()].includes(param)) {
      console.warn(`Two dashboards write ${quote(param)} in the URL. Give each its own url.param.`);
    }
    activeParams.set(address, param);

    /** The visuals that were mounted when a link to another page dropped the parameter. */
    let visualsLeft: readonly unknown[] | undefined;
    let path = page?.location.pathname;
    const check = (): void => void (activeParams.has(address) && address.check());
    const onNavigate = (): void => {
      if (!options.adapter && path !== page?.location.pathname)
        visualsLeft = initialLink({ adapter, param }) ? undefined : registry.controllers;
      path = page?.location.pathname;
      // A router can navigate in the middle of a render, where no state may be set.
      queueMicrotask(check);
    };
    const onPopState = (): void => {
      [path, visualsLeft] = [page?.location.pathname, undefined];
      address.notePop(page!.location.search);
    };
    const write = safeListener((filters: Filters) => {
      visualsLeft = undefined;
      const link = this.#linkOf(filters);
      if (link !== address.link) address.write(link, history === 'replace');
    });
    const stops = [
      adapter.subscribe?.(onNavigate),
      store.subscribe(({ settled, isFromUrl }, before) => {
        if (settled !== before.settled && !isFromUrl) write(settled);
      }),
    ];
    // Capturing puts this listener before the router's, which can render at once.
    page?.addEventListener('popstate', onPopState, true);

    const stop = (): void => {
      if (activeParams.delete(address)) this.#link = address.link;
      for (const each of stops.splice(0)) each?.();
      page?.removeEventListener('popstate', onPopState, true);
    };
    const leave = (): void => {
      stop();
      const { controllers } = registry;
      const isOldPage =
        visualsLeft?.length === controllers.length &&
        controllers.every((each) => visualsLeft?.includes(each));
      if (isOldPage && address.link) address.write(undefined, true);
    };
    return { check, stop, leave };
  }

  #linkOf(filters: Filters): string | undefined {
    if (filters.length === 0 && this.#defaults.filters.length === 0) return undefined;
    const { link, notices } = toAddressLink(filters);
    if (notices.length === 0) return link;
    this.#host.events.bufferNotices(notices);
    this.#shortened.set(link, toSnapshot(filters));
    if (this.#shortened.size > MAX_SHORTENED)
      this.#shortened.delete(this.#shortened.keys().next().value);
    return link;
  }
}
