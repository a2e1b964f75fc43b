import { didYouMean, ImkitError, quote, type Result } from '@imkit/engine';
import type { StoredFilter } from '../filter/stored-filter';
import type { Visual } from '../visual/visual';

/** Why a filter was refused, in words for the user. */
export interface FilterNotice {
  /** The restriction that was broken, or `invalid` for a filter that cannot be used. */
  readonly reason: 'add' | 'remove' | 'dependsOn' | 'invalid';
  readonly message: string;
  readonly filter?: StoredFilter | undefined;
}

interface Proposed {
  /** The filters about to be added or removed. */
  readonly filters: readonly StoredFilter[];
}

interface Made {
  /** All the enabled filters, after the change. */
  readonly filters: readonly StoredFilter[];
  /** The visuals for which `filter:viz-finish` will follow. */
  readonly affectedVisuals: readonly Visual[];
}

interface Payloads {
  'filter:before-add': Proposed;
  'filter:added': Made;
  'filter:before-remove': Proposed;
  'filter:removed': Made & {
    /** The filters that were removed or disabled. */
    readonly removed: readonly StoredFilter[];
  };
  'filter:viz-finish': {
    /** The visual's id. */
    readonly element: string;
    readonly visualization: Visual;
    /** The result, or the error. A blocked or paused visual has neither. */
    readonly data: Result | Error | undefined;
    /** Whether the visual ran a query, rather than highlighting or being blocked or paused. */
    readonly executed: boolean;
    readonly error: boolean;
  };
  'filter:text': {
    readonly filter: StoredFilter;
    /** What is searched for now. It is empty when the filter was removed. */
    readonly text: string;
  };
  notification: FilterNotice;
}

/** The name of one of the manager's events. */
export type EventName = keyof Payloads;

/** What the listeners of an event receive. */
export type ManagerEvent<Name extends EventName = EventName> = {
  [Each in Name]: { readonly name: Each } & Payloads[Each];
}[Name];

/** A listener for one of the manager's events. */
export type ManagerListener<Name extends EventName> = (event: ManagerEvent<Name>) => unknown;

/** Wraps a listener so that its failure is logged, and interrupts nothing. */
export function guarded<Args extends unknown[]>(
  listener: (...args: Args) => unknown,
): (...args: Args) => void {
  const report = (error: unknown): void => console.error('A listener of imkit failed.', error);
  return (...args) => {
    try {
      const returned = listener(...args);
      if (returned instanceof Promise) returned.catch(report);
    } catch (error) {
      report(error);
    }
  };
}

/** The listeners of a manager. */
export class Events {
  readonly #listeners: { [Name in EventName]: Set<ManagerListener<Name>> } = {
    'filter:before-add': new Set(),
    'filter:added': new Set(),
    'filter:before-remove': new Set(),
    'filter:removed': new Set(),
    'filter:viz-finish': new Set(),
    'filter:text': new Set(),
    notification: new Set(),
  };
  readonly #unheard: FilterNotice[] = [];

  on<Name extends EventName>(name: Name, listener: ManagerListener<Name>): () => void {
    if (!Object.hasOwn(this.#listeners, name)) {
      const hint = didYouMean(name, Object.keys(this.#listeners));
      throw new ImkitError('INVALID_OPTION', `Unknown event ${quote(name)}.${hint}`);
    }
    if (typeof listener !== 'function') {
      const message = `The listener for ${quote(name)} is ${quote(listener)}. Give a function.`;
      throw new ImkitError('INVALID_OPTION', message);
    }
    const safe = guarded(listener);
    this.#listeners[name].add(safe);
    if (name === 'notification') this.notifyWhenHeard([]);
    return () => void this.#listeners[name].delete(safe);
  }

  emit<Name extends EventName>(name: Name, payload: Payloads[Name]): void {
    const listeners = this.#listeners[name];
    if (listeners.size === 0) return;
    const event: ManagerEvent<Name> = { name, ...payload };
    for (const listener of [...listeners]) if (listeners.has(listener)) listener(event);
  }

  /** Keeps notices from before anyone could listen, such as those about the page's link. */
  notifyWhenHeard(notices: readonly FilterNotice[]): void {
    if (this.#unheard.push(...notices) === 0) return;
    queueMicrotask(() => {
      if (this.#listeners.notification.size === 0) return;
      for (const notice of this.#unheard.splice(0)) this.emit('notification', notice);
    });
  }
}
