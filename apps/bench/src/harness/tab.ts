import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser, CDPSession, Page } from 'playwright';

/** The functions in a page's global `api`. Their arguments and results are JSON. */
export type PageApi<Api> = Record<keyof Api, (...parameters: never[]) => unknown>;

/** The folder in which CPU profiles are saved, if any are wanted. */
export const PROFILES = process.env['PROFILE'];

/** An open page. */
export class Tab<Api extends PageApi<Api>> {
  readonly page: Page;
  readonly session: CDPSession;
  readonly #errors: Error[] = [];

  private constructor(page: Page, session: CDPSession) {
    this.page = page;
    this.session = session;
    page.on('pageerror', (error) => this.#errors.push(error));
  }

  /** Opens a page in a new context. `setUp` runs before the page loads. */
  static async open<Api extends PageApi<Api>>(
    browser: Browser,
    url: string,
    setUp?: (page: Page) => Promise<void>,
  ): Promise<Tab<Api>> {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    await setUp?.(page);
    const tab = new Tab<Api>(page, await page.context().newCDPSession(page));
    await page.goto(url);
    assert.ok(await page.evaluate('crossOriginIsolated'), 'The page must have a fine clock.');
    return tab;
  }

  /** Calls a function of the page. It fails if the page has had an uncaught error. */
  async call<Name extends keyof Api & string>(
    name: Name,
    ...parameters: Parameters<Api[Name]>
  ): Promise<Awaited<ReturnType<Api[Name]>>> {
    assert.ifError(this.#errors[0]);
    // A JSON string causes far less work and garbage in the page than Playwright's serialization.
    const answer = await this.page.evaluate<string | undefined>(
      `(async () => JSON.stringify(await api.${name}(...${JSON.stringify(parameters)})))()`,
    );
    return JSON.parse(answer ?? 'null') as Awaited<ReturnType<Api[Name]>>;
  }

  /** Runs `work`. If PROFILE is set, saves a CPU profile of the page's main thread. */
  async profile<Outcome>(name: string, work: () => Promise<Outcome>): Promise<Outcome> {
    if (PROFILES === undefined) return work();
    await this.session.send('Profiler.enable');
    await this.session.send('Profiler.setSamplingInterval', { interval: 100 });
    await this.session.send('Profiler.start');
    const outcome = await work();
    const { profile } = await this.session.send('Profiler.stop');
    mkdirSync(PROFILES, { recursive: true });
    writeFileSync(join(PROFILES, `${name}.cpuprofile`), JSON.stringify(profile));
    return outcome;
  }
}
