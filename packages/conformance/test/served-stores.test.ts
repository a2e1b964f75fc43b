import { createEngine, field, filter, httpProvider, lookup, sum, type Where } from '@imkit/engine';
import { createHandler } from '@imkit/server';
import { expect, it, onTestFinished, vi } from 'vitest';
import { HOBBY_STORE, hobbies, users } from '../src/hobbies';
import { scanWith } from '../src/scan-builders';
import { holdInDuckDB } from './providers/duckdb';

const stores = { hobbies: HOBBY_STORE };
const visits = sum('visits');

/**
 * Creates an HTTP provider on a server whose source `t` has a store. `rowFilters` is keyed by
 * source.
 */
async function createClient(rowFilters: Record<string, Where[]>) {
  const { provider, close } = await holdInDuckDB({ t: users, hobbies });
  onTestFinished(close);
  const fields = { spent: { value: field('visits').multiply('hobbies.budget') } };
  const onError = vi.fn();
  const handler = createHandler({
    engine: createEngine({ sources: { t: { provider, stores, fields }, hobbies: { provider } } }),
    public: true,
    rowFilters: (_, source) => rowFilters[source] ?? [],
    onError,
  });
  const fetch = (url: string | URL | Request, init?: RequestInit) =>
    handler(new Request(url, init));
  return { onError, provider: httpProvider({ url: 'http://127.0.0.1/api', fetch }) };
}

it("leaves the fields of a server's store out of its table, and says what to do", async () => {
  const { provider } = await createClient({ t: [filter('user').in('Lukas')] });
  expect((await provider.describe('t')).columns.map(({ name }) => name)).toEqual([
    'user',
    'visits',
  ]);
  const engine = createEngine({ sources: { t: { provider } } });
  expect((await engine.query({ source: 't', measures: { visits } })).rows).toEqual([{ visits: 6 }]);
  const groups = [{ kind: 'column', type: 'string', name: 'hobbies.category' } as const];
  await expect(provider.scan(scanWith({ groups }))).rejects.toThrow(
    "define the store in the client's source",
  );
});

it("applies row filters to both sides of a client's store", async () => {
  const { provider } = await createClient({
    t: [filter('user').notIn('Roger')],
    hobbies: [filter('category').in('sport')],
  });
  const engine = createEngine({ sources: { t: { provider, stores } } });
  const budget = sum('hobbies.budget');
  const { rows } = await engine.query({
    source: 't',
    groupBy: 'hobby',
    measures: { visits, budget },
  });
  expect(rows).toEqual([
    { hobby: 'soccer', visits: 6, budget: 3 },
    { hobby: 'tennis', visits: 16, budget: 2 },
  ]);
  const hidden = await engine.query({
    source: 't',
    groupBy: ['user', 'hobby'],
    measures: { budget: lookup('hobbies.budget') },
    at: { user: 'Lukas', hobby: 'piano' },
  });
  expect(hidden.rows[0]!.budget).toBeNull();
});

it("answers nothing under a row filter on a store's field", async () => {
  const { provider, onError } = await createClient({ t: [filter('hobby').in('piano')] });
  await expect(provider.describe('t')).rejects.toThrow();
  expect(onError.mock.calls[0]![0].message).toContain(
    '"hobby" of the source "t", which is in a store',
  );
});
