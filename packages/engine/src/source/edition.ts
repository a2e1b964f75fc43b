import { run, runNow, type Need, type Task } from '../task/task';
import { shared } from './shared';
import type { Source } from './source';

/**
 * A source on one branch, from one commit to the next. It has a version of its own, so scans and
 * tiles that are made for it, however late they arrive, never answer for another.
 */
export class Edition implements Need<Source> {
  source: Source | undefined;
  isOutdated = false;
  readonly #describe: () => Task<Source>;
  readonly #loading = shared(() => run(this.#describe()));

  constructor(describe: () => Task<Source>) {
    this.#describe = describe;
  }

  /** The columns are known already, so only look-up checks and stored members are waited for. */
  peek(): Source | undefined {
    return (this.source ??= runNow(this.#describe()));
  }

  async fetch(): Promise<Source> {
    return (this.source ??= await this.#loading.fetch(undefined));
  }
}
