import {
  count,
  countDistinct,
  createEngine,
  filter,
  groupFilter,
  rowKind,
  sum,
  type Filter,
  type Query,
  type Row,
  type Value,
} from '@imkit/engine';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import type { TestTable } from '../src';
import { PROVIDERS } from './providers';

interface Post {
  readonly id: number;
  readonly kind: string;
  readonly tags: readonly (string | null)[] | null;
  readonly sizes: readonly number[] | null;
}
type Name = 'kind' | 'tags' | 'sizes';

const tag = fc.constantFrom('red', 'blue', 'Red', 'a,"b"', '', null);
const size = fc.integer({ min: 1, max: 4 });
const posts: Post[] = fc
  .sample(
    fc.record({
      kind: fc.constantFrom('x', 'y', 'z'),
      tags: fc.option(fc.array(tag, { maxLength: 4 })),
      sizes: fc.option(fc.array(size, { maxLength: 3 })),
    }),
    { seed: 7, numRuns: 40 },
  )
  // Each id is a power of two, so a sum of ids shows any row that is missing or repeated.
  .map((post, i) => ({ ...post, id: 2 ** i }));

const table: TestTable = {
  columns: [
    { name: 'id', type: 'integer' },
    { name: 'kind', type: 'string' },
    { name: 'tags', type: 'string', list: true },
    { name: 'sizes', type: 'vector' },
  ],
  rows: posts.map(({ id, kind, tags, sizes }) => [
    id,
    kind,
    tags && JSON.stringify(tags),
    sizes && JSON.stringify(sizes),
  ]),
};

const listFilter = (field: Name, value: fc.Arbitrary<Value>): fc.Arbitrary<Filter> =>
  fc.record({
    field: fc.constant(field),
    operation: fc.constantFrom('IN', 'NOT IN'),
    values: fc.array(value, { minLength: 1, maxLength: 2 }),
    match: fc.constantFrom('any', 'all'),
  });
const cases = fc.sample(
  fc.record({
    names: fc.shuffledSubarray<Name>(['kind', 'tags', 'sizes'], { minLength: 1, maxLength: 2 }),
    tops: fc.tuple(fc.boolean(), fc.boolean()),
    isAdditive: fc.boolean(),
    filters: fc.array(fc.oneof(listFilter('tags', tag), listFilter('sizes', size)), {
      maxLength: 2,
    }),
  }),
  { seed: 11, numRuns: 24 },
);

function elementsOf(post: Post, name: string): Value[] {
  const present = [post[name as Name]].flat().filter((value) => value !== null);
  return present.length > 0 ? present : [null];
}

function passes(post: Post, { field, operation, values, match }: Filter): boolean {
  const has = (value: Value) => elementsOf(post, field).includes(value);
  return (match === 'all' ? values.every(has) : values.some(has)) === (operation === 'IN');
}

function isIn(post: Post, row: Row, name: string): boolean {
  const kind = rowKind(row, name);
  const fits = (value: Value) =>
    kind === 'other' ? !row.$other![name]!.includes(value) : value === row[name];
  return kind === 'total' || elementsOf(post, name).some(fits);
}

const idsOf = (some: readonly Post[]) => some.reduce((total, { id }) => total + id, 0) || null;

it.each(Object.entries(PROVIDERS).filter(([name]) => !['clickhouse', 'mysql'].includes(name)))(
  'random queries of lists on %s agree with a recount',
  async (_, hold) => {
    const { provider, close } = await hold({ t: table });
    const fields = { tags: { list: true }, sizes: { list: true } };
    const engine = createEngine({ sources: { t: { provider, fields } } });
    const check = async ({ names, tops, isAdditive, filters }: (typeof cases)[number]) => {
      const measures = {
        ids: sum('id'),
        n: count(),
        red: sum('id').filter(filter('tags').in('red')),
      };
      const query: Query = {
        source: 't',
        groupBy: names.map((field, i) => (tops[i] ? { field, top: 2, other: true } : { field })),
        measures: isAdditive ? measures : { ...measures, kinds: countDistinct('kind') },
        filters,
        rollup: true,
      };
      const { rows, columns } = await engine.query(query);
      const kept = posts.filter((post) => filters.every((each) => passes(post, each)));
      for (const row of rows) {
        const own = kept.filter((post) => names.every((name) => isIn(post, row, name)));
        expect(row, JSON.stringify(query)).toMatchObject({
          ids: idsOf(own),
          n: own.length,
          red: idsOf(own.filter(({ tags }) => tags?.includes('red'))),
          ...(!isAdditive && { kinds: new Set(own.map(({ kind }) => kind)).size }),
        });
      }
      const leaves = rows.filter((row) => !row.$totals);
      for (const post of kept)
        expect(leaves.some((row) => names.every((name) => isIn(post, row, name)))).toBe(true);
      const clicked = leaves.at(-1);
      if (!clicked) return;
      const click = columns.flatMap((column) => groupFilter(clicked, column) ?? []);
      const after = await engine.query({ source: 't', measures, filters: [...filters, ...click] });
      expect(after.rows[0]!.ids).toBe(clicked.ids);
    };
    try {
      // Queries that run together are merged where that is allowed.
      await Promise.all(cases.map(check));
    } finally {
      engine.dispose();
      await close();
    }
  },
  60_000,
);
