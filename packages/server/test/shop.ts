import {
  createEngine,
  httpProvider,
  memoryProvider,
  type Provider,
  type SourceOptions,
} from '@imkit/engine';
import type { Handler } from '../src';

/** Orders of two tenants. The second of tenant A points at a customer of tenant B. */
export const TABLES = {
  order_rows: [
    { tenant: 'A', customer: 1, amount: 4, note: '7' },
    { tenant: 'A', customer: 2, amount: 6, note: '8' },
    { tenant: 'B', customer: 2, amount: 20, note: 'secret' },
  ],
  customers: [
    { id: 1, tenant: 'A', name: 'Acme', country: 'FR' },
    { id: 2, tenant: 'B', name: 'Bolt', country: 'US' },
  ],
  countries: [
    { code: 'FR', continent: 'Europe' },
    { code: 'US', continent: 'America' },
  ],
};

/** A server's engine. It has no source for `countries`, which only joins reach. */
export function shopEngine(provider: Provider = memoryProvider(TABLES)) {
  return createEngine({
    sources: {
      orders: {
        provider,
        table: 'order_rows',
        fields: { amount: { label: 'Amount', format: { style: 'currency', currency: 'EUR' } } },
      },
      customers: {
        provider,
        joins: { countries: { on: { country: 'code' } } },
        fields: { continent: { column: 'countries.continent', label: 'Continent' } },
      },
      elsewhere: [{ id: 1 }],
    },
  });
}

/** A provider that calls a handler directly, as a user. */
export function clientOf(handler: Handler, user = '') {
  return httpProvider({
    url: 'http://127.0.0.1/any/path',
    headers: { authorization: user },
    fetch: (url, init) => handler(new Request(url, init)),
  });
}

/** A browser's engine on the shop, with further options for its orders. */
export function browserOf(handler: Handler, user?: string, orders?: SourceOptions) {
  const provider = clientOf(handler, user);
  return createEngine({ sources: { orders: { provider, ...orders }, customers: { provider } } });
}
