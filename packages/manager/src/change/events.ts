import { didYouMean, ImkitError, quote, type Result } from '@imkit/engine';
import type { StoredFilter } from '../filter/stored-filter';
import type { Visual } from '../visual/visual';

/**
 * The payload of a `notification` event: why a filter was rejected, with a message for the user.
 */
export interface FilterNotice {
  /** The restriction that was violated, or `invalid` for a filter that cannot be used. */
  readonly reason: 'add' | 'remove' | 'dependsOn' | 'invalid';
  readonly message: string;
  readonly filter?: StoredFilter | undefined;
  /** For the reason `dependsOn`, the name of the filter that must be applied first. */
  readonly dependsOn?: string | undefined;
  /** Set if the filter applies, but is too long for the page's address. */
  readonly isLeftOutOfAddress?: boolean | undefined;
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
    /**
     * Whether the visual ran a query. It is false if it only highlighted, or is blocked or paused.
     */
    readonly executed: boolean;
    readonly error: boolean;
  };
  'filter:text': {
    readonly filter: StoredFilter;
    /** The current search text. It is empty when the filter was removed. */
    readonly text: string;
  };
  notification: FilterNotice;
}

/** The name of one of the manager's events. */
export type EventName = keyof Payloads;

/** The object that an event's listeners receive: the event's `name` and its payload. */
export type ManagerEvent<Name extends EventName = EventName> = {
  [Each in Name]: { readonly name: Each } & Payloads[Each];
}[Name];

/** A listener for one of the manager's events. */
export type ManagerListener<Name extends EventName> = (event: ManagerEvent<Name>) => unknown;

/** Wraps a listener so that an error or rejection is logged instead of propagated. */
export function safeListener<Args extends unknown[]>(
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

/** Holds a manager's event listeners, and emits events to them. */
export class EventEmitter {
  readonly #listeners: { [Name in EventName]: Set<ManagerListener<Name>> } = {
    'filter:before-add': new Set(),
    'filter:added': new Set(),
    'filter:before-remove': new Set(),
    'filter:removed': new Set(),
    'filter:viz-finish': new Set(),
    'filter:text': new Set(),
    notification: new Set(),
  };
  readonly #bufferedNotices: FilterNotice[] = [];

  on<Name extends EventName>(name: Name, listener: ManagerListener<Name>): () => void {
    if (!Object.hasOwn(this.#listeners, name)) {
      const hint = didYouMean(name, Object.keys(this.#listeners));
      throw new ImkitError('INVALID_OPTION', `Unknown event ${quote(name)}.${hint}`);
    }
    if (typeof listener !== 'function') {
      const message = `The listener for ${quote(name)} is ${quote(listener)}. Give a function.`;
      throw new ImkitError('INVALID_OPTION', message);
    }
    const safe = safeListener(listener);
    this.#listeners[name].add(safe);
    if (name === 'notification') this.bufferNotices([]);
    return () => void this.#listeners[name].delete(safe);
  }

  emit<Name extends EventName>(name: Name, payload: Payloads[Name]): void {
    const listeners = this.#listeners[name];
    if (listeners.size === 0) return;
    const event: ManagerEvent<Name> = { name, ...payload };
    for (const listener of [...listeners]) if (listeners.has(listener)) listener(event);
  }

  /**
   * Buffers notices until there is a `notification` listener. Notices about the page's link arise
   * before one can be added.
   */
  bufferNotices(notices: readonly FilterNotice[]): void {
    this.#bufferedNotices.push(...notices);
    if (this.#bufferedNotices.length === 0) return;
    queueMicrotask(() => {
      if (this.#listeners.notification.size === 0) return;
      for (const notice of this.#bufferedNotices.splice(0)) this.emit('notification', notice);
    });
  }
}
