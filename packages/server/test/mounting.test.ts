import type { RequestListener } from 'node:http';
import { getRequestListener } from '@hono/node-server';
import { createEngine, httpProvider, sum } from '@imkit/engine';
import express from 'express';
import { Hono } from 'hono';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { createHandler, nodeRequestOf, toNodeListener, type Handler } from '../src';
import { BY_TENANT, COUNT_ORDERS, gated } from './gate';
import { listen } from './listen';
import { shopEngine } from './shop';

const inExpress =
  (...parsers: express.RequestHandler[]) =>
  (handler: Handler) =>
    express().use('/api/imkit', ...parsers, toNodeListener(handler));

const MOUNTS: Record<string, (handler: Handler) => RequestListener> = {
  "Node's http": toNodeListener,
  Hono(handler) {
    const app = new Hono().all('/api/imkit', (context) => handler(context.req.raw));
    return getRequestListener(app.fetch, { overrideGlobalObjects: false });
  },
  Express: inExpress(),
  'Express after a JSON parser': inExpress(express.json({ limit: '1mb' })),
  'Express after a raw parser': inExpress(express.raw({ type: '*/*', limit: '1mb' })),
};

async function serve(listener: RequestListener) {
  const server = await listen(listener);
  onTestFinished(server.close);
  return server.url;
}

const as = (url: string, authorization: string) =>
  httpProvider({ url, headers: { authorization } });

const totalAt = (url: string, user: string) =>
  createEngine({ sources: { orders: { provider: as(url, user) } } }).query({
    source: 'orders',
    measures: { total: sum('amount') },
  });

describe.each(Object.entries(MOUNTS))('in %s', (_, mount) => {
  it('gives each user their own rows, and a stranger none', async () => {
    const url = await serve(mount(createHandler({ engine: shopEngine(), ...BY_TENANT })));
    expect((await totalAt(url, 'A')).rows).toEqual([{ total: 10 }]);
    expect((await totalAt(url, 'B')).rows).toEqual([{ total: 20 }]);
    await expect(totalAt(url, '')).rejects.toMatchObject({ code: 'UNAUTHORIZED' });
  });

  it('sends columns, compressed for a client that accepts that', async () => {
    const names = Array.from({ length: 500 }, (_, i) => `café ${i}`);
    const engine = createEngine({ sources: { orders: names.map((name) => ({ name })) } });
    const url = await serve(mount(createHandler({ engine, public: true })));
    const groups = [{ kind: 'column', type: 'string', name: 'name' }];
    const scan = { ...COUNT_ORDERS, groups, aggregates: [], raw: true };
    const body = JSON.stringify({ version: 1, kind: 'scan', scan });
    for (const encoding of ['gzip', 'identity']) {
      const headers = { 'content-type': 'application/json', 'accept-encoding': encoding };
      const response = await fetch(url, { method: 'POST', body, headers });
      expect(response.headers.get('content-encoding') ?? 'identity').toBe(encoding);
      expect((await response.json()).result).toEqual({ rowCount: 500, columns: [names] });
    }
  });

  it('refuses a large body and a GET, and goes on serving', async () => {
    const handler = createHandler({ engine: shopEngine(), public: true, maxBodyBytes: 1000 });
    const url = await serve(mount(handler));
    expect((await fetch(url)).status).toBe(405);
    const text = JSON.stringify({ version: 1, kind: 'describe', table: 'x'.repeat(300_000) });
    for (const body of [text, new Blob([text]).stream()]) {
      const headers = { 'content-type': 'application/json' };
      const response = await fetch(url, {
        method: 'POST',
        body,
        headers,
        duplex: 'half',
      } as object);
      expect([response.status, (await response.json()).error.code]).toEqual([
        413,
        'LIMIT_EXCEEDED',
      ]);
    }
    expect((await totalAt(url, '')).rows).toEqual([{ total: 30 }]);
  });

  it('stops the scan of a dropped request, and reports no error', async () => {
    const { provider, calls } = gated();
    const onError = vi.fn();
    const handler = createHandler({ engine: shopEngine(provider), public: true, onError });
    const client = new AbortController();
    const scan = as(await serve(mount(handler)), '').scan(COUNT_ORDERS, client);
    await vi.waitUntil(() => calls.length === 1, 10_000);
    expect(calls[0]!.signal.aborted).toBe(false);
    client.abort();
    await expect(scan).rejects.toMatchObject({ name: 'AbortError' });
    await vi.waitUntil(() => calls[0]!.signal.aborted, 10_000);
    expect(onError).not.toHaveBeenCalled();
  });
});

it('is read when a framework drops the header of its compression, as Next.js does', async () => {
  const orders = Array.from({ length: 500 }, (_, id) => ({ id }));
  const handler = createHandler({ engine: createEngine({ sources: { orders } }), public: true });
  const encodings: unknown[] = [];
  const route: Handler = async (request) => {
    const response = await handler(request);
    encodings.push(response.headers.get('content-encoding'));
    response.headers.delete('content-encoding');
    return response;
  };
  const provider = as(await serve(toNodeListener(route)), '');
  const engine = createEngine({ sources: { orders: { provider } } });
  expect((await engine.query({ source: 'orders', groupBy: 'id' })).rows).toEqual(orders);
  expect(encodings).toEqual([null, 'gzip']);
});

it("lets authenticate read what Express's middleware put on the request", async () => {
  const handler = createHandler({
    ...BY_TENANT,
    engine: shopEngine(),
    authenticate: (request) => (nodeRequestOf(request) as { user?: string }).user,
  });
  const signIn: express.RequestHandler = (request, _, next) => {
    Object.assign(request, { user: 'B' });
    next();
  };
  const url = await serve(inExpress(signIn)(handler));
  expect((await httpProvider({ url }).scan(COUNT_ORDERS)).columns).toEqual([[1]]);
});
