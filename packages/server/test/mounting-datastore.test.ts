import type { RequestListener } from 'node:http';
import { getRequestListener } from '@hono/node-server';
import express from 'express';
import { Hono } from 'hono';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { toNodeListener, type Handler, type HandlerOptions } from '../src';
import { follow } from './changes';
import { openFirm, serve } from './firm';
import { listen } from './listen';

const MOUNTS: Record<string, (handler: Handler) => RequestListener> = {
  "Node's http": toNodeListener,
  Hono(handler) {
    const app = new Hono().all('/api/imkit/*', (context) => handler(context.req.raw));
    return getRequestListener(app.fetch, { overrideGlobalObjects: false });
  },
  Express: (handler) => express().use('/api/imkit', toNodeListener(handler)),
  'Express after a JSON parser': (handler) =>
    express().use('/api/imkit', express.json(), toNodeListener(handler)),
};

describe.each(Object.entries(MOUNTS))('in %s', (_, mount) => {
  async function start(options?: Partial<HandlerOptions<string>>) {
    const { handler, datastore } = serve(await openFirm(), options);
    const { url, close } = await listen(mount(handler));
    onTestFinished(close);
    return { url, datastore };
  }

  it('serves every method of the REST API, even on a branch that is named like its path', async () => {
    const { url } = await start({ maxBodyBytes: 200 });
    const call = (method: string, path: string, body?: object, authorization = 'ana') =>
      fetch(`${url}/datastore${path}`, {
        method,
        headers: { authorization, 'content-type': 'application/json; charset=utf-8' },
        body: body ? JSON.stringify(body) : null,
      });
    const branch = '/branches/datastore';
    expect((await call('POST', '/branches', { name: 'datastore' })).status).toBe(201);
    expect(await (await call('PATCH', branch, { readers: ['bo'] })).json()).toMatchObject({
      readers: ['bo'],
    });
    const page = await call('GET', `${branch}/stores/staff/rows?select=name&limit=1`);
    expect(await page.json()).toEqual({ rows: [{ name: 'Ida' }], total: 3, nextOffset: 1 });
    expect((await call('PATCH', branch, { readers: ['x'.repeat(200)] })).status).toBe(413);
    expect((await call('DELETE', branch, undefined, '')).status).toBe(401);
    expect((await call('DELETE', branch)).status).toBe(204);
    expect((await (await call('GET', '/openapi.json')).json()).servers).toEqual([
      { url: '/api/imkit/datastore' },
    ]);
  });

  it('streams changes as they come, past the time limit, until the client goes', async () => {
    const onError = vi.fn();
    const { url, datastore } = await start({ maxQueryMs: 1, maxOpenStreams: 1, onError });
    const open = (user: string) => follow((init) => fetch(url, init), user);
    const { response, received, stop } = await open('ana');
    expect(response.headers.get('content-encoding')).toBeNull();
    await datastore.transaction((tx) => tx.remove('staff', { where: { id: 1 } }));
    await expect.poll(() => received, { timeout: 10_000 }).toEqual(['main: staff']);

    const statusOf = async (user: string) => (await open(user)).response.status;
    expect([await statusOf('ana'), await statusOf('bo')]).toEqual([429, 200]);
    stop();
    await expect.poll(() => statusOf('ana'), { timeout: 10_000 }).toBe(200);
    expect(onError).not.toHaveBeenCalled();
  });
});
