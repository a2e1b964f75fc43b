import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser, Page, Request } from 'playwright';
import { Tab } from '../harness/tab';
import type { Host } from './host';
import type { ProbeApi, Recording } from './probe';
import type { Workload } from './workload';

/** The processor time of the page's main thread, and the part of it in script, in milliseconds. */
interface ThreadTime {
  readonly mainThread: number;
  readonly script: number;
}

/** All that an action caused, until the page was at rest again. */
export interface Outcome extends Recording, ThreadTime {
  readonly requests: number;
}

/** Where and how a page is opened. */
export interface VisitOptions {
  readonly browser: Browser;
  readonly probe: string;
  readonly host: Host;
  readonly workload: Workload;
  readonly reducedMotion: 'reduce' | 'no-preference';
}

const POLL_MS = 100;
/** A page is at rest after this many polls with no request, no busy visual and hardly any work. */
const QUIET_POLLS = 5;
const QUIET_WORK_MS = 4;
const TIME_LIMIT_MS = 60_000;

/** A dashboard in a new page of 1440 by 1400, on a server that has nothing cached. */
export class Visit {
  readonly tab: Tab<ProbeApi>;
  readonly host: Host;
  readonly workload: Workload;
  /** The page's requests to the handler, aborted ones included. */
  readonly requests: readonly Request[];
  readonly #pending: ReadonlySet<Request>;

  private constructor(tab: Tab<ProbeApi>, options: VisitOptions, traffic: Traffic) {
    this.tab = tab;
    this.host = options.host;
    this.workload = options.workload;
    this.requests = traffic.requests;
    this.#pending = traffic.pending;
  }

  /** Resolves once the page is at rest. */
  static async open(options: VisitOptions): Promise<Visit> {
    const { browser, probe, host, workload, reducedMotion } = options;
    const traffic: Traffic = { requests: [], pending: new Set() };
    await host.restart();
    const url = `${host.origin}/${workload.name}/index.html`;
    const tab = await Tab.open<ProbeApi>(browser, url, async (page) => {
      watchRequests(page, traffic);
      await page.setViewportSize({ width: 1440, height: 1400 });
      await page.emulateMedia({ reducedMotion });
      await page.addInitScript(probe);
    });
    await tab.session.send('Performance.enable', { timeDomain: 'threadTicks' });
    const visit = new Visit(tab, options, traffic);
    await visit.settle();
    return visit;
  }

  /** Runs an action and waits for rest, so that work which the page puts off still counts. */
  measure(name: string, action: () => Promise<unknown>): Promise<Outcome> {
    return this.tab.profile(`${this.workload.name}-${name}-${this.host.build}`, async () => {
      await this.tab.call('start');
      const requestsBefore = this.requests.length;
      const before = await this.#threadTime();
      await action();
      const after = await this.settle();
      return {
        ...(await this.tab.call('recording')),
        requests: this.requests.length - requestsBefore,
        mainThread: after.mainThread - before.mainThread,
        script: after.script - before.script,
      };
    });
  }

  /** Waits until the page is at rest, and returns the main thread's time when that rest began. */
  async settle(quietPolls = QUIET_POLLS): Promise<ThreadTime> {
    const deadline = performance.now() + TIME_LIMIT_MS;
    let previous = await this.#threadTime();
    let atRest = previous;
    let requests = this.requests.length;
    for (let quiet = 0; quiet < quietPolls;) {
      assert.ok(performance.now() < deadline, `The ${this.host.build} page never came to rest.`);
      await sleep(POLL_MS);
      const now = await this.#threadTime();
      const isWorking =
        now.mainThread - previous.mainThread > QUIET_WORK_MS ||
        this.#pending.size > 0 ||
        this.requests.length > requests ||
        (await this.tab.call('isBusy'));
      quiet = isWorking ? 0 : quiet + 1;
      if (isWorking) atRest = now;
      previous = now;
      requests = this.requests.length;
    }
    return atRest;
  }

  async #threadTime(): Promise<ThreadTime> {
    const { metrics } = await this.tab.session.send('Performance.getMetrics');
    const read = (name: string): number => 1000 * metrics.find((each) => each.name === name)!.value;
    return { mainThread: read('TaskDuration'), script: read('ScriptDuration') };
  }
}

interface Traffic {
  readonly requests: Request[];
  readonly pending: Set<Request>;
}

function watchRequests(page: Page, { requests, pending }: Traffic): void {
  page.on('request', (request) => {
    if (!request.url().endsWith('/api')) return;
    requests.push(request);
    // A stream of changes stays open.
    if (!request.postData()?.includes('"kind":"changes"')) pending.add(request);
  });
  page.on('requestfinished', (request) => pending.delete(request));
  page.on('requestfailed', (request) => pending.delete(request));
}
