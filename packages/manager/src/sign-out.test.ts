import { createEngine, httpProvider, memoryProvider } from '@imkit/engine';
import { createHandler } from '@imkit/server';
import { expect, test, vi } from 'vitest';
import { createInteractionManager } from '.';
import { amountBy, SALES, settle, total } from '../test/dashboard';

/** A loaded dashboard on a server and on local rows. `refuses` says which requests get a 401. */
async function signedIn() {
  const live = { ...memoryProvider({ sales: SALES }), subscribe: () => () => undefined };
  const handler = createHandler({
    engine: createEngine({ sources: { sales: { provider: live }, copy: SALES } }),
    authenticate: (request) => request.headers.get('cookie'),
  });
  const server = { refuses: () => false, requests: 0, endStream: undefined };
  async function fetch(url, init) {
    const { kind } = JSON.parse(init.body);
    const request = new Request(url, init);
    server.requests++;
    if (!server.refuses(kind)) request.headers.set('cookie', 'ann');
    const response = await handler(request);
    if (kind !== 'changes' || !response.ok) return response;
    const start = (events) => (server.endStream = () => events.terminate());
    return new Response(response.body.pipeThrough(new TransformStream({ start })), response);
  }
  const provider = httpProvider({ url: 'http://127.0.0.1/', fetch, user: () => 'ann' });
  const engine = createEngine({ sources: { sales: { provider }, copy: { provider }, own: SALES } });
  const im = createInteractionManager({ engine });
  const [bars, copy, paused, own] = ['sales', 'copy', 'sales', 'own'].map((source, i) =>
    im.register({ id: `v${i}`, query: amountBy(i === 0 ? 'city' : undefined, { source }) }),
  );
  await im.idle();
  paused.pause();
  return { server, engine, im, own, remote: [bars, copy, paused] };
}

const BLANK = {
  status: 'error',
  error: { code: 'UNAUTHORIZED' },
  result: undefined,
  staleResult: undefined,
};

test.each([
  ['query', ({ engine }) => engine.query(amountBy('product')).catch(() => undefined)],
  ['tile', ({ engine }) => engine.prepare(amountBy(), 'product')],
  ['change stream', ({ server }) => server.endStream()],
])('a 401 for a %s blanks every visual of that provider, and no other', async (_, provoke) => {
  const dashboard = await signedIn();
  const { server, engine, im, own, remote } = dashboard;
  server.refuses = () => true;
  await provoke(dashboard);
  await vi.waitFor(() =>
    expect(remote.map((each) => each.getState())).toMatchObject([BLANK, BLANK, BLANK]),
  );
  expect([engine.peek(amountBy()), total(own)]).toEqual([undefined, 63]);

  server.refuses = () => false;
  await remote[0].retry();
  remote[2].resume();
  await im.idle();
  expect(remote.map(total)).toEqual([63, 63, 63]);
  im.dispose();
});

test('a server that refuses only scans is not asked without end', async () => {
  const { server, engine, im, remote } = await signedIn();
  server.refuses = (kind) => kind === 'scan' || kind === 'batch';
  engine.invalidate();
  await im.idle();
  await settle(100);
  const { requests } = server;
  await settle(100);
  expect([remote[0].getState(), server.requests]).toMatchObject([BLANK, requests]);
  im.dispose();
});
