import { ImkitError, untilAborted, type Engine, type Provider, type Scan } from '@imkit/engine';
import { jsonResponse } from '../http/responses';
import { matchRoutes } from '../rest/route';
import { ROUTES } from '../rest/routes';

/** An outcome is reused for this long, so that requests cannot load a database. */
const REUSE_MS = 1000;
const TIMEOUT_MS = 3000;
/** A provider that refuses a scan for one of these reasons has been reached. */
const REFUSALS = ['UNKNOWN_TABLE', 'UNAUTHORIZED'];

interface Probe {
  readonly isUp: Promise<boolean>;
  /** Never, while the provider has not answered. */
  expiresAt: number;
}

/** Whether a request is for the health route, and not for a store or a branch of that name. */
export function isHealthRequest({ method, url }: Request): boolean {
  if (method !== 'GET' && method !== 'HEAD') return false;
  const { pathname } = new URL(url);
  return /\/health\/?$/.test(pathname) && !matchRoutes(pathname, Object.values(ROUTES));
}

/** The answer of the health route. Anyone may ask, so it says nothing more. */
export function healthResponse(isUp: boolean): Response {
  return jsonResponse({ status: isUp ? 'ok' : 'unavailable' }, isUp ? 200 : 503);
}

/** Checks that each provider of an engine answers a scan, past every cache. */
export class HealthCheck {
  readonly #probes = new WeakMap<Provider, Probe>();
  readonly #engine: Engine;
  readonly #timeoutMs: number;

  constructor(engine: Engine, maxQueryMs: number) {
    this.#engine = engine;
    this.#timeoutMs = Math.min(TIMEOUT_MS, maxQueryMs);
  }

  /** `onError` is called for each failure of a scan that this call starts. */
  async isUp(onError: (error: unknown) => void): Promise<boolean> {
    const outcomes = this.#engine.sources.map((source) => {
      const { provider, table } = this.#engine.tableOf(source);
      const last = this.#probes.get(provider);
      if (last && last.expiresAt > performance.now()) return last.isUp;
      return this.#start(provider, table, onError).isUp;
    });
    return (await Promise.all(outcomes)).every(Boolean);
  }

  #start(provider: Provider, table: string, onError: (error: unknown) => void): Probe {
    const controller = new AbortController();
    const { signal } = controller;
    const message = `A provider did not answer the health check within ${this.#timeoutMs} ms.`;
    const abort = (): void => controller.abort(new ImkitError('TIMEOUT', message));
    const timer = setTimeout(abort, this.#timeoutMs);
    const answer = (async () => provider.scan(noRowsOf(table), { signal }))().finally(() => {
      clearTimeout(timer);
      probe.expiresAt = performance.now() + REUSE_MS;
    });
    const isUp = untilAborted(answer, signal).then(
      () => true,
      (error: unknown) => {
        if (error instanceof ImkitError && REFUSALS.includes(error.code)) return true;
        onError(error);
        return false;
      },
    );
    const probe: Probe = { isUp, expiresAt: Infinity };
    this.#probes.set(provider, probe);
    return probe;
  }
}

function noRowsOf(table: string): Scan {
  const groups = [{ kind: 'constant', type: 'integer', value: 1 }] as const;
  return { table, joins: [], where: [], groups, aggregates: [], raw: true, limit: 0 };
}
