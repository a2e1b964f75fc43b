import {
  count,
  createEngine,
  filter,
  memoryProvider,
  type Provider,
  type SourceOptions,
} from '@imkit/engine';
import { expect, test } from 'vitest';
import { clientOf } from '../../test/shop';
import { createHandler } from '../create-handler';

const posts = [
  { tags: ['red', 'blue'], teams: ['a', 'b'], x: [1], y: [2] },
  { tags: ['red'], teams: ['a'], x: [], y: [] },
  { tags: ['secret'], teams: ['b'], x: [], y: [] },
];
const list = { list: true };
const byTag = { source: 'posts', groupBy: 'tags', measures: { n: count() }, rollup: true };

function serve(source: SourceOptions) {
  const engine = createEngine({ sources: { posts: source } });
  const rowFilters = () => (source.fields ? [filter('teams').in('a')] : []);
  return clientOf(createHandler({ engine, authenticate: () => 'ann', rowFilters }));
}

const browse = (provider: Provider, fields?: SourceOptions['fields']) =>
  createEngine({ sources: { posts: { provider, fields } } });

test("a server's list reaches clients, under a row filter on another list", async () => {
  const provider = serve({ data: posts, fields: { tags: list, teams: list } });
  const { rows } = await browse(provider).query(byTag);
  expect(new Map(rows.map(({ tags, n }) => [tags, n]))).toEqual(
    new Map([
      ['red', 2],
      ['blue', 1],
      [null, 2],
    ]),
  );
});

test('a client that knows no lists reads one as it is stored', async () => {
  const provider = serve({ data: posts, fields: { tags: list, teams: list } });
  const groups = [{ kind: 'column', type: 'string', name: 'tags' } as const];
  const result = await provider.scan({
    table: 'posts',
    joins: [],
    where: [],
    groups,
    aggregates: [],
  });
  expect(result.columns).toEqual([['["red","blue"]', '["red"]']]);
});

test('a provider that reads no lists is refused by name, also behind a server', async () => {
  const provider = { ...memoryProvider({ posts }), readsLists: undefined };
  for (const each of [provider, serve({ provider })]) {
    await expect(browse(each, { tags: list }).query(byTag)).rejects.toThrow(
      /"tags" of source "posts" is a list, which its provider or server cannot read/,
    );
  }
});

test('a scan may not multiply its rows by four lists', async () => {
  const fields = { tags: list, teams: list, x: list, y: list };
  const query = { source: 'posts', groupBy: Object.keys(fields) };
  await expect(browse(serve({ data: posts }), fields).query(query)).rejects.toMatchObject({
    code: 'LIMIT_EXCEEDED',
  });
});
