import { filter, memoryProvider, untilAborted, type Provider, type Scan } from '@imkit/engine';
import { TABLES } from './shop';

/** Lets each tenant, who is named by the authorization header, see its own rows. */
export const BY_TENANT = {
  authenticate: (request: Request) => request.headers.get('authorization'),
  rowFilters: (tenant: string) => [filter('tenant').in(tenant)],
};

export const COUNT_ORDERS: Scan = {
  table: 'orders',
  joins: [],
  where: [],
  groups: [],
  aggregates: [{ aggregation: 'count' }],
};

/** The shop's provider behind a gate, at which scans wait while it is shut. */
export function gated(isShut = true) {
  const rows = memoryProvider(TABLES);
  const calls: { scan: Scan; signal: AbortSignal; pass(): void }[] = [];
  const provider: Provider = {
    ...rows,
    async scan(scan, options) {
      const signal = options!.signal!;
      const passed = new Promise<void>((pass) => calls.push({ scan, signal, pass }));
      if (isShut) await untilAborted(passed, signal);
      return rows.scan(scan);
    },
  };
  return {
    provider,
    calls,
    shut: () => void (isShut = true),
    open() {
      isShut = false;
      for (const { pass } of calls) pass();
    },
  };
}
