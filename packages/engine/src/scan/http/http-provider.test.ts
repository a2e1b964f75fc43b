import { expect, it, vi } from 'vitest';
import { createEngine } from '../../engine';
import { count } from '../../language/measure/aggregates';
import { httpProvider } from './http-provider';

const url = '/api/imkit';
const answer = (result: object) => Response.json({ version: 1, result });

it('asks for fresh headers on every request', async () => {
  const sent: unknown[] = [];
  const tokens = ['first', 'second'];
  const provider = httpProvider({
    url,
    headers: async () => ({ authorization: tokens.shift()! }),
    async fetch(_, { headers }) {
      sent.push(new Headers(headers).get('authorization'));
      return answer({ columns: [] });
    },
  });
  await provider.describe('a');
  await provider.describe('b');
  expect(sent).toEqual(['first', 'second']);
});

it('has a description and a scan tried again after the network fails', async () => {
  const fetch = vi
    .fn()
    .mockRejectedValueOnce(new TypeError('fetch failed'))
    .mockResolvedValueOnce(answer({ columns: [] }))
    .mockRejectedValueOnce(new TypeError('fetch failed'))
    .mockResolvedValueOnce(answer({ rowCount: 1, columns: [[3]] }));
  const engine = createEngine({ sources: { t: { provider: httpProvider({ url, fetch }) } } });
  expect((await engine.query({ source: 't', measures: { n: count() } })).rows).toEqual([{ n: 3 }]);
});

it.each([
  [503, 'UNREACHABLE', 3],
  [401, 'UNAUTHORIZED', 1],
])('gives up describing on status %i as %s, at call %i', async (status, code, calls) => {
  const fetch = vi.fn(async () => new Response('', { status }));
  const engine = createEngine({ sources: { t: { provider: httpProvider({ url, fetch }) } } });
  await expect(engine.describe('t')).rejects.toMatchObject({ code });
  expect(fetch).toHaveBeenCalledTimes(calls);
});

it('sends no SQL, even in a subquery, and no scan of only its own values', async () => {
  const fetch = vi.fn();
  const provider = httpProvider({ url, fetch });
  const parts = {
    joins: [],
    where: [],
    groups: [],
    aggregates: [{ aggregation: 'count' }],
  } as const;
  const scan = {
    ...parts,
    table: 't',
    aggregates: [{ aggregation: 'sql', sql: 'sum(x)' }],
  } as const;
  await expect(provider.scan({ ...parts, table: { kind: 'scan', scan } })).rejects.toThrow(
    '"sum(x)" is SQL, which is never sent',
  );
  const columns = [{ name: 'x', type: 'integer', values: [1, 2] }] as const;
  const counted = await provider.scan({ ...parts, table: { kind: 'values', columns } });
  expect(counted.columns).toEqual([[2]]);
  expect(fetch).not.toHaveBeenCalled();
});

it('takes a response that breaks off as a network failure', async () => {
  const body = new ReadableStream({ pull: (stream) => stream.error(new TypeError('terminated')) });
  const provider = httpProvider({ url, fetch: async () => new Response(body) });
  await expect(provider.describe('t')).rejects.toMatchObject({ code: 'UNREACHABLE' });
});

it("throws the server's error with its code, even from another version", async () => {
  const error = { code: 'UNSUPPORTED', message: 'Reload the page.' };
  const fetch = async () => Response.json({ version: 2, error }, { status: 400 });
  await expect(httpProvider({ url, fetch }).describe('t')).rejects.toMatchObject({
    name: 'ImkitError',
    ...error,
  });
});

it.each([
  [200, '<!doctype html>', 'PROVIDER_FAILED'],
  [200, '{"result":{}}', 'PROVIDER_FAILED'],
  [401, '{"error":"expired"}', 'UNAUTHORIZED'],
  [502, 'Bad Gateway', 'UNREACHABLE'],
])('takes status %i with the body %s as %s', async (status, body, code) => {
  const provider = httpProvider({ url, fetch: async () => new Response(body, { status }) });
  await expect(provider.describe('t')).rejects.toMatchObject({
    code,
    message: expect.stringContaining(`"/api/imkit" answered with status ${status}`),
  });
});

it('refuses a missing url or a misspelt option', () => {
  expect(() => httpProvider({} as never)).toThrow('needs the url of a handler');
  expect(() => httpProvider({ url, header: {} } as never)).toThrow('Did you mean "headers"?');
});
