import {
  createEngine,
  filter,
  httpProvider,
  ImkitError,
  sum,
  type HttpProviderOptions,
} from '@imkit/engine';
import { createInteractionManager } from '@imkit/manager';
import { describe, expect, it, vi } from 'vitest';
import { gated } from '../../test/gate';
import { browserOf, shopEngine } from '../../test/shop';
import { createHandler } from '../create-handler';

const total = { source: 'orders', measures: { total: sum('amount') } };

/** A token is a tenant's letter, and then anything. */
type Session = { token: string };
const signed = ({ token }: Session) => ({ authorization: token });

const WAYS: Record<string, (session: Session) => Partial<HttpProviderOptions>> = {
  'a header': (session) => ({ headers: () => signed(session) }),
  'a header that takes time': (session) => ({ headers: async () => signed(session) }),
  'a cookie': () => ({ headers: { 'x-csrf': 'fixed' } }),
  'a cookie and the user option': (session) => ({ user: () => session.token }),
};

/** A page that stays open while users sign in and out. */
function openPage(way: string) {
  const session = { token: 'A' };
  const gate = gated(false);
  const handler = createHandler({
    engine: shopEngine(gate.provider),
    rowFilters(tenant) {
      if (tenant === 'X') throw new ImkitError('UNAUTHORIZED', 'Ask for access.');
      return [filter('tenant').in(tenant)];
    },
    authenticate: ({ headers }) => (headers.get('authorization') ?? headers.get('cookie'))?.[0],
  });
  const fetch = vi.fn((url: string, init: RequestInit) => {
    const request = new Request(url, init);
    request.headers.set('cookie', session.token);
    return handler(request);
  });
  const provider = httpProvider({ url: 'http://127.0.0.1/', fetch, ...WAYS[way]!(session) });
  return { session, gate, fetch, engine: createEngine({ sources: { orders: { provider } } }) };
}

describe.each(Object.keys(WAYS))('a page whose user is known by %s', (way) => {
  it("shows a new user nothing of the last one's cache or tiles", async () => {
    const { engine, session } = openPage(way);
    const notes = { source: 'orders', groupBy: 'note' };
    const clicked = { ...total, filters: [filter('customer').in(2)] };
    expect((await engine.query(total)).rows).toEqual([{ total: 10 }]);
    await engine.query(notes);
    await engine.prepare(total, 'customer');

    session.token = 'B';
    expect([total, notes, clicked].map((query) => engine.peek(query))).toEqual(
      Array(3).fill(undefined),
    );
    expect((await engine.query(clicked)).rows).toEqual([{ total: 20 }]);
    expect((await engine.query(total)).rows).toEqual([{ total: 20 }]);
    expect((await engine.query(notes)).rows).toEqual([{ note: 'secret' }]);

    session.token = '';
    await expect(engine.query(total)).rejects.toMatchObject({ code: 'UNAUTHORIZED' });
    expect(engine.peek(total)).toBeUndefined();
    session.token = 'A';
    expect((await engine.query(total)).rows).toEqual([{ total: 10 }]);
  });

  it('describes no source to a new user who is denied it', async () => {
    const { engine, session } = openPage(way);
    await engine.describe('orders');
    session.token = 'X';
    await expect(engine.catalogue('orders')).rejects.toMatchObject({ code: 'UNAUTHORIZED' });
    expect(engine.peekSource('orders')).toBeUndefined();
  });

  it('discards a result that was on its way when the user changed', async () => {
    const { engine, session, gate } = openPage(way);
    gate.shut();
    const asked = engine.query(total);
    await vi.waitUntil(() => gate.calls.length === 1);
    session.token = 'B';
    gate.open();
    expect((await asked).rows).toEqual([{ total: 20 }]);
  });

  it('keeps the cache when only the token is renewed', async () => {
    const { engine, session, gate } = openPage(way);
    await engine.query(total);
    session.token = 'A, renewed';
    expect((await engine.query(total)).rows).toEqual([{ total: 10 }]);
    expect(gate.calls).toHaveLength(1);
  });

  it('blanks and reloads every visual once any query notices the change', async () => {
    const { engine, session, gate } = openPage(way);
    const im = createInteractionManager({ engine });
    const visual = im.register({ id: 'total', query: total });
    await im.idle();
    session.token = 'B';
    gate.shut();
    const noticing = engine.query(total);
    await vi.waitUntil(() => gate.calls.length > 1);
    expect(visual.getState()).toMatchObject({ status: 'loading', result: undefined });
    gate.open();
    await Promise.all([noticing, im.idle()]);
    expect(visual.getState().result?.rows).toEqual([{ total: 20 }]);
  });
});

it.each(['a header', 'a cookie and the user option'])(
  'answers from the cache at once and with no request, given %s',
  async (way) => {
    const { engine, fetch } = openPage(way);
    await engine.query(total);
    expect(engine.peek(total)?.rows).toEqual([{ total: 10 }]);
    expect(fetch).toHaveBeenCalledTimes(2);
  },
);

it.each([
  ['set', (tenant) => new Set([tenant])],
  ['map', (tenant) => new Map([[tenant, 'reader']])],
])('tells apart users who differ only within a %s', async (_, hold) => {
  let tenant = 'A';
  const handler = createHandler({
    engine: shopEngine(),
    authenticate: () => ({ id: 1, tenants: hold(tenant) }),
    rowFilters: ({ tenants }) => [filter('tenant').in(...tenants.keys())],
  });
  const fetch = (url, init) => handler(new Request(url, init));
  const provider = httpProvider({ url: 'http://127.0.0.1/', fetch });
  const engine = createEngine({ sources: { orders: { provider } } });
  expect((await engine.query(total)).rows).toEqual([{ total: 10 }]);
  tenant = 'B';
  expect((await engine.query(total)).rows).toEqual([{ total: 20 }]);
});

it.each([
  ['a public handler', { public: true }, undefined],
  ['an authorization header', { authenticate: () => 'A' }, () => ({ authorization: 'A' })],
  ['one that takes time', { authenticate: () => 'A' }, async () => ({ authorization: 'A' })],
])('makes no request during a prepared brush, given %s', async (_, access, headers) => {
  const handler = createHandler({ engine: shopEngine(), ...access });
  const fetch = vi.fn((url, init) => handler(new Request(url, init)));
  const provider = httpProvider({ url: 'http://127.0.0.1/', fetch, headers });
  const engine = createEngine({ sources: { orders: { provider } } });
  await engine.prepare(total, { field: 'amount', step: 5 });
  fetch.mockClear();
  const totals = [];
  for (const end of [5, 10, 25]) {
    const { rows } = await engine.query({ ...total, filters: [filter('amount').lt(end)] });
    totals.push(rows[0].total);
  }
  expect(totals).toEqual([4, 10, 30]);
  expect(fetch).not.toHaveBeenCalled();
});

it('asks for a userKey, rather than load for ever, if a user differs each time', async () => {
  let visits = 0;
  const options = { engine: shopEngine(), authenticate: () => ({ id: 1, visit: visits++ }) };
  const im = createInteractionManager({ engine: browserOf(createHandler(options)) });
  const visuals = ['a', 'b'].map((id) => im.register({ id, query: total }));
  await vi.waitUntil(() => visuals.every((each) => each.getState().status === 'error'), 10_000);
  expect(visuals[0]!.getState().error?.message).toContain('Give createHandler a userKey');

  const keyed = browserOf(createHandler({ ...options, userKey: ({ id }) => id }));
  expect((await keyed.query(total)).rows).toEqual([{ total: 30 }]);
});

it.each([
  {
    authenticate: () =>
      new (class {
        get id() {
          return 1;
        }
      })(),
  },
  { authenticate: () => 'A', userKey: () => undefined },
])('serves no user that it cannot tell from others (%#)', async (access) => {
  const onError = vi.fn();
  const handler = createHandler({ engine: shopEngine(), onError, ...(access as object) });
  await expect(browserOf(handler).query(total)).rejects.toMatchObject({ code: 'PROVIDER_FAILED' });
  expect(onError.mock.calls[0]![0].message).toContain('userKey');
});
