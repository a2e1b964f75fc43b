import { describe, expect, test } from 'vitest';
import { linesOf, shopProvider } from '../../test/branching-provider';
import { aggregate, count, createEngine, filter, lookup, measure, onBranch, sum } from '..';

const amount = sum('amount');
const base = onBranch(amount, 'main');
const managers = { manager: { table: 'managers', on: { city: 'city' } } };

function shop(options = {}) {
  const provider = shopProvider();
  const sources = { sales: { provider, ...options }, rows: [{ amount: 3 }] };
  const engine = createEngine({ sources });
  engine.subscribe(() => undefined);
  const ask = async (query) =>
    linesOf(await engine.query({ source: 'sales', measures: { amount }, ...query }));
  return { provider, engine, ask };
}

describe('references', () => {
  test('are look-ups that need no declaring and no check', async () => {
    const { ask, provider } = shop();
    expect(await ask({ groupBy: ['supplier.country', 'product.category'] })).toEqual([
      'FR Books 5',
      'FR Food 2',
    ]);
    expect(provider.calls).toHaveLength(1);
  });

  test("give way to a source's own join, with those that start from them", async () => {
    const { ask } = shop({ joins: { product: managers.manager } });
    expect(await ask({ groupBy: 'product.name' })).toEqual(['Ana 3', 'null 4']);
    await expect(ask({ groupBy: 'supplier.country' })).rejects.toThrow('Unknown field');
  });
});

describe("a query's branch", () => {
  const branch = 'plan';
  const stores = { staff: { table: 'managers', on: { city: 'city' }, key: ['city'] } };
  const add = (a, b) => a + b;
  const total = aggregate({ start: () => 0, contribute: add, merge: add }, 'amount');

  test.each([
    ['references', {}, { groupBy: 'product.category' }, ['Books 8', 'Toys 18']],
    ['its joins', {}, { joins: managers, groupBy: 'manager.name' }, ['Bo 10', 'null 16']],
    ['rows', {}, { measures: undefined, select: ['amount'] }, ['2', '8', '16']],
    ['streamed rows', {}, { measures: { total } }, ['26']],
    ['a subquery', {}, { subquery: { groupBy: 'city', measures: { amount } } }, ['26']],
    ['a slicing level', { hierarchies: { at: { levels: ['city'], slicing: true } } }, {}, ['16']],
    [
      'a store',
      { stores },
      { groupBy: 'city', measures: { name: lookup('staff.name') } },
      ['Nice null', 'Paris Bo'],
    ],
    [
      'the values behind a function',
      { fields: { initial: { dependencies: ['city'], function: (city) => city[0] } } },
      { groupBy: 'initial' },
      ['N 16', 'P 10'],
    ],
  ])('holds for %s', async (_, options, query, expected) => {
    const { ask, engine, provider } = shop(options);
    await engine.describe('sales');
    provider.calls.length = 0;
    expect(await ask({ ...query, branch })).toEqual(expected);
    expect(new Set(provider.calls.map(({ scan }) => scan.branch))).toEqual(new Set([branch]));
  });

  test('holds for members that are listed in a store', async () => {
    const { ask, provider } = shop({ stores, fields: { city: { members: 'staff.city' } } });
    provider.commit(branch, { managers: [{ city: 'Metz', name: 'Cy' }] });
    expect(await ask({ groupBy: 'city', branch })).toContain('Metz null');
    expect(await ask({ groupBy: 'city' })).not.toContain('Metz null');
  });

  test('passes to the steps before it, where they have branches', async () => {
    const seen = [];
    const step = (source) => ({
      name: source,
      query: { source, measures: { amount } },
      handler: ({ data }) => void seen.push(data[source][0].amount),
    });
    await shop().ask({ branch, after: [step('sales'), step('rows')] });
    expect(seen).toEqual([26, 3]);
  });

  test.each([
    ['a source', { joins: managers }, {}],
    ['a query', {}, { joins: managers }],
  ])("is where the look-ups of %s are checked, and so is a measure's", async (_, options, own) => {
    const { ask, provider } = shop(options);
    const twice = { city: 'Paris', name: 'Bo' };
    provider.commit(branch, { managers: [twice, twice] });
    expect(await ask(own)).toEqual(['7']);
    await expect(ask({ ...own, branch })).rejects.toThrow('finds 2 rows');
    const measures = { other: onBranch(amount, branch) };
    await expect(ask({ ...own, measures })).rejects.toThrow('finds 2 rows');
  });

  test('is refused by a source that has none, unless it is main or only a default', async () => {
    const { ask } = shop();
    const error = {
      code: 'UNSUPPORTED',
      message: expect.stringContaining('"rows" has no branches'),
    };
    await expect(ask({ source: 'rows', branch })).rejects.toMatchObject(error);
    const measures = { other: onBranch(amount, branch) };
    await expect(ask({ source: 'rows', measures })).rejects.toMatchObject(error);
    expect(await ask({ source: 'rows', branch: 'main' })).toEqual(['3']);
    expect(await ask({ source: 'rows', defaultBranch: branch, measures: { base } })).toEqual(['3']);
  });

  test.each(['', 7, {}])('must be a name, unlike %j', async (name) => {
    await expect(shop().ask({ branch: name })).rejects.toMatchObject({ code: 'INVALID_BRANCH' });
    expect(() => onBranch(amount, name)).toThrow('needs the name of a branch');
  });
});

describe('a measure on another branch', () => {
  const both = { branch: 'plan', measures: { amount, base } };

  test('shows the members of either side, and totals of each', async () => {
    const measures = { amount, base, change: amount.minus(base) };
    expect(await shop().ask({ ...both, measures, groupBy: 'city', rollup: true })).toEqual([
      'null 26 7 19',
      'Lyon null 4 null',
      'Nice 16 null null',
      'Paris 10 3 7',
    ]);
  });

  test.each([
    [
      'plan',
      'main',
      ['null 19', 'Lyon -4', 'Nice 16', 'Paris 7'],
      ['null 12', 'Lyon -4', 'Nice 16'],
    ],
    [
      'main',
      'plan',
      ['null -19', 'Lyon 4', 'Nice -16', 'Paris -7'],
      ['null -12', 'Lyon 4', 'Nice -16'],
    ],
  ])(
    'counts a missing side as 0 with orElse, from %s to %s',
    async (branch, other, all, filtered) => {
      const { engine, ask } = shop();
      const change = amount.orElse(0).minus(onBranch(amount, other).orElse(0));
      const query = {
        source: 'sales',
        branch,
        groupBy: 'city',
        measures: { change },
        rollup: true,
      };
      expect(await ask(query)).toEqual(all);
      await engine.prepare(query, 'city');
      expect(linesOf(engine.peek({ ...query, filters: [filter('city').notIn('Paris')] }))).toEqual(
        filtered,
      );
    },
  );

  test("reads that branch's joined rows, under the query's filters", async () => {
    const filters = [filter('city').in('Paris')];
    expect(await shop().ask({ ...both, groupBy: 'product.category', filters })).toEqual([
      'Books 8 1',
      'Food null 2',
      'Toys 2 null',
    ]);
  });

  test('ranks a limit and a top N, whose rest it adds up', async () => {
    const { ask } = shop();
    const orderBy = [{ field: 'base', desc: true }];
    expect(await ask({ ...both, groupBy: 'city', orderBy, limit: 1 })).toEqual(['Lyon null 4']);
    const groupBy = { field: 'city', top: 1, by: 'base', other: true };
    expect(await ask({ ...both, groupBy })).toEqual(['Lyon null 4', 'null 26 3']);
  });

  test('nests in other measures, and they in it', async () => {
    const measures = {
      outside: base.per('city').max(),
      inside: onBranch(amount.per('city').min(), 'main'),
      back: onBranch(onBranch(amount, 'plan').minus(amount), 'main'),
      named: measure('before'),
    };
    const { ask } = shop({ measures: { before: onBranch(count(), 'main') } });
    expect(await ask({ branch: 'plan', measures })).toEqual(['4 3 19 3']);
  });

  test('reads a subquery there', async () => {
    const subquery = { groupBy: 'city', measures: { amount } };
    expect(await shop().ask({ ...both, subquery })).toEqual(['26 7']);
  });

  test('is scanned concurrently with the main scan, and answered from tiles', async () => {
    const { engine, provider } = shop();
    const query = { source: 'sales', ...both };
    provider.hold = true;
    const result = engine.query(query);
    await expect.poll(() => provider.calls.length).toBe(2);
    provider.hold = false;
    for (const { release } of provider.calls) release();
    await result;
    await engine.prepare(query, 'city');
    expect(linesOf(engine.peek({ ...query, filters: [filter('city').in('Paris')] }))).toEqual([
      '10 3',
    ]);
  });

  test('has its own rows behind it', async () => {
    const { engine } = shop();
    const query = { source: 'sales', ...both, groupBy: 'city' };
    const result = await engine.query(query);
    const behind = async (name) => {
      const detail = await engine.detailQuery(query, result, result.rows.at(-1), name);
      return linesOf(await engine.query({ ...detail, select: ['amount'] }));
    };
    expect([await behind('amount'), await behind('base')]).toEqual([
      ['2', '8'],
      ['1', '2'],
    ]);
  });
});
