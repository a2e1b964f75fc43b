import { count, filter, ImkitError, sum } from '@imkit/engine';
import { describe, expect, it, vi } from 'vitest';
import { browserOf, clientOf, shopEngine } from '../../test/shop';
import { createHandler } from '../create-handler';
import type { HandlerOptions } from '../handler-options';

const total = { source: 'orders', measures: { total: sum('amount') } };
const withCustomers = { joins: { customers: { on: { customer: 'id' } } } };

function tenantHandler(options: Partial<HandlerOptions<string>> = {}) {
  return createHandler({
    engine: shopEngine(),
    authenticate: (request) => request.headers.get('authorization'),
    rowFilters: async (tenant) => [filter('tenant').in(tenant)],
    ...options,
  });
}

describe('authentication', () => {
  it.each([{}, { public: false }, { public: 'yes' }, { authenticate: true }])(
    'is needed to create a handler, unlike %j',
    (options) => {
      expect(() => createHandler({ engine: shopEngine(), ...(options as object) })).toThrow(
        'needs an authenticate function, or public: true',
      );
    },
  );

  it('cannot be both required and waived', () => {
    expect(() => tenantHandler({ public: true })).toThrow('Keep one');
  });

  it('turns away a request with no user, even for names of fields', async () => {
    await expect(clientOf(tenantHandler()).describe('orders')).rejects.toMatchObject({
      code: 'UNAUTHORIZED',
    });
  });
});

describe('row filters', () => {
  it('cannot be lost to a misspelling', () => {
    expect(() => tenantHandler({ rowFilter: () => [] } as object)).toThrow(
      'Did you mean "rowFilters"?',
    );
  });

  it('give each user their own answer to the same request', async () => {
    const handler = tenantHandler();
    expect((await browserOf(handler, 'A').query(total)).rows).toEqual([{ total: 10 }]);
    const b = browserOf(handler, 'B');
    expect((await b.query(total)).rows).toEqual([{ total: 20 }]);
    expect((await b.query({ source: 'orders', groupBy: 'note' })).rows).toEqual([
      { note: 'secret' },
    ]);
  });

  it("are not widened by the client's filters", async () => {
    const { rows } = await browserOf(tenantHandler(), 'A').query({
      ...total,
      filters: [filter('tenant').in('B')],
    });
    expect(rows).toEqual([{ total: null }]);
  });

  it('can be on a joined field that the scan does not read', async () => {
    const handler = tenantHandler({ rowFilters: () => [filter('continent').in('Europe')] });
    const { rows } = await browserOf(handler, 'A').query({ source: 'customers', groupBy: 'name' });
    expect(rows).toEqual([{ name: 'Acme' }]);
  });

  it("hide rows of a source that the client joins, and of that source's own joins", async () => {
    const a = browserOf(tenantHandler(), 'A', withCustomers);
    const { rows } = await a.query({
      ...total,
      groupBy: ['customers.name', 'customers.continent'],
    });
    expect(rows.map(Object.values)).toEqual([
      ['Acme', 'Europe', 4],
      [null, null, 6],
    ]);
  });

  it("bind a source that the client joins by a field of that source's own join", async () => {
    const handler = tenantHandler({
      rowFilters: (_, source) => (source === 'customers' ? [filter('continent').in('Europe')] : []),
    });
    const a = browserOf(handler, 'A', withCustomers);
    const { rows } = await a.query({ ...total, groupBy: 'customers.name' });
    expect(rows.map(Object.values)).toEqual([
      ['Acme', 4],
      [null, 26],
    ]);
  });

  it('can deny a whole source', async () => {
    const handler = tenantHandler({
      rowFilters() {
        throw new ImkitError('UNAUTHORIZED', 'Orders are for staff.');
      },
    });
    await expect(clientOf(handler, 'A').describe('orders')).rejects.toMatchObject({
      code: 'UNAUTHORIZED',
      message: 'Orders are for staff.',
    });
  });

  it.each([
    [undefined, 'Return an array of filters'],
    [[filter('tennant').in('A')], 'Did you mean "tenant"?'],
    [[{ field: 'tenant', values: [undefined] }], 'has undefined as a value'],
  ])(
    'show nothing when they are %j, and report the cause only to the server',
    async (filters, cause) => {
      const onError = vi.fn();
      const handler = tenantHandler({ rowFilters: () => filters as never, onError });
      await expect(
        browserOf(handler, 'A').query({ source: 'orders', measures: { n: count() } }),
      ).rejects.toThrow('The server could not answer');
      expect(onError.mock.calls[0]![0].message).toContain(cause);
    },
  );
});
