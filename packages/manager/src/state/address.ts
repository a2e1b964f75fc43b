import { safeListener } from '../change/events';
import type { UrlAdapter } from './url-adapter';
import { linkIn, searchWith } from './url-options';

/**
 * Keeps one link in a router's address. It tells the router's own navigations from the late arrival
 * of a link that it wrote, and puts the link back if a navigation drops it.
 */
export class Address {
  /** The link that stands for the dashboard's filters. */
  link: string | undefined;
  readonly #adapter: UrlAdapter;
  readonly #param: string;
  readonly #onLink: (link: string | undefined) => void;
  #lastRead: string;
  /** The links that were written, and that the router has not shown yet. */
  #pending: (string | undefined)[] = [];
  #hasPopped = false;

  /** `onLink` is called when a navigation asks for other filters. */
  constructor(adapter: UrlAdapter, param: string, onLink: (link: string | undefined) => void) {
    this.#adapter = adapter;
    this.#param = param;
    this.#onLink = onLink;
    this.#lastRead = adapter.read();
    this.link = linkIn(this.#lastRead, param);
  }

  /** Navigates to another link. */
  write(link: string | undefined, replace: boolean): void {
    this.link = link;
    this.#hasPopped = false;
    this.#pending.push(link);
    const search = searchWith(this.#adapter.read(), this.#param, link);
    safeListener(() => this.#adapter.write(search, { replace }))();
    this.check();
  }

  /** Notes that Back or Forward has led the browser to an address, which a router shows later. */
  notePop(address: string): void {
    this.#hasPopped = linkIn(address, this.#param) !== this.link;
    this.check();
  }

  /** Follows the router's address, if it has changed. */
  check(): void {
    const [before, address] = [this.#lastRead, this.#adapter.read()];
    if (address === before) return;
    this.#lastRead = address;
    const link = linkIn(address, this.#param);
    const isPop = this.#adapter.isBackOrForward?.() ?? this.#hasPopped;
    this.#hasPopped = false;
    if (link === this.link) {
      this.#pending = [];
    } else if (!isPop && this.#pending.includes(link)) {
      this.#pending.splice(0, this.#pending.indexOf(link) + 1);
    } else if (!isPop && (link === undefined || link === linkIn(before, this.#param))) {
      // The navigation says nothing about the filters, or has overtaken a write.
      this.write(this.link, true);
    } else {
      this.#pending = [];
      this.#onLink((this.link = link));
    }
  }
}
