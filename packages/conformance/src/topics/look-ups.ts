import {
  rowAt,
  constant,
  filter,
  lookup,
  member,
  storeLookup,
  sum,
  type Value,
} from '@imkit/engine';
import type { Topic } from '../fixture';
import { HOBBY_STORE, hobbies, users } from '../hobbies';
import { TOTAL } from '../result-rows';
import { expect, it } from '../runner';
import { table } from '../table';

const budget = lookup('hobbies.budget');
const RATE = { base: 'string', target: 'string', rate: 'number' } as const;
const byBase = { on: { currency: 'base' }, key: ['base', 'target'] };

export const lookUps: Topic = (open) => {
  it.each([
    [{}, null],
    [{ type: 'left' }, null],
    [{ type: 'left', defaults: { budget: 0 } }, 0],
    [{ type: 'left', defaults: { budget: -666 } }, -666],
  ] as const)('looks up one row for each user in a store with %j', async (options, hannah) => {
    const t = await open(users, {
      tables: { hobbies: { ...hobbies, rows: hobbies.rows.slice(0, -1) } },
      stores: { hobbies: { ...HOBBY_STORE, key: ['name'], ...options } },
    });
    expect(await t.rows({ groupBy: 'user', measures: { budget }, rollup: true })).toEqual([
      [TOTAL, null],
      ['Hannah', hannah],
      ['Lukas', 4],
      ['Marion', 1],
      ['Nathan', 2],
      ['Roger', 2],
    ]);
  });

  it('looks up nothing unless the groups determine the whole key', async () => {
    const t = await open(users, { tables: { hobbies }, stores: { hobbies: HOBBY_STORE } });
    const measures = { budget };
    const having = [filter('budget').notIn(null)];
    expect(await t.rows({ groupBy: 'user', measures, having })).toEqual([]);
    expect(await t.rows({ groupBy: ['user', 'hobby'], measures })).toEqual([
      ['Lukas', 'piano', 4],
      ['Lukas', 'soccer', 3],
      ['Marion', 'dance', 1],
      ['Nathan', 'tennis', 2],
      ['Roger', 'tennis', 2],
    ]);
  });

  it('reads only the levels of the key, even in a cell that has no rows', async () => {
    const rates = table(
      RATE,
      ['EUR', 'EUR', 1],
      ['EUR', 'USD', 1.101],
      ['USD', 'EUR', 0.91],
      ['USD', 'USD', 1],
    );
    const t = await open(
      table(
        { trade: 'integer', currency: 'string' },
        [1, 'EUR'],
        [2, 'USD'],
        [3, 'EUR'],
        [4, 'USD'],
      ),
      { tables: { rates }, stores: { rates: byBase } },
    );
    const query = {
      source: 't',
      groupBy: ['trade', 'currency', 'target'],
      measures: { rate: lookup('rates.rate') },
    };
    const cells: [Record<string, Value>, Value][] = [
      [{}, null],
      [{ currency: 'EUR' }, null],
      [{ target: 'USD' }, null],
      [{ currency: 'EUR', target: 'USD' }, 1.101],
      [{ currency: 'USD', target: 'USD' }, 1],
      [{ trade: 1 }, null],
      [{ trade: 1, target: 'EUR' }, null],
      [{ trade: 1, currency: 'USD', target: 'EUR' }, 0.91],
      [{ trade: 1, currency: 'EUR', target: 'EUR' }, 1],
    ];
    for (const [at, rate] of cells) {
      expect(rowAt(await t.engine.query({ ...query, at }), at).rate).toBe(rate);
    }
    expect(await t.rows({ groupBy: query.groupBy })).not.toContainEqual([1, 'USD', 'EUR']);
  });

  it('gives a row for each matching row of the store', async () => {
    const rates = table(RATE, ['EUR', 'USD', 1.2], ['EUR', 'GBP', 0.9], ['USD', 'GBP', 0.7]);
    const t = await open(table({ pnl: 'integer', currency: 'string' }, [2, 'EUR'], [3, 'USD']), {
      tables: { rates },
      stores: { rates: byBase },
    });
    const measures = { pnl: sum('pnl'), rate: lookup('rates.rate') };
    expect(await t.rows({ groupBy: ['currency', 'target'], measures })).toEqual([
      ['EUR', 'GBP', 2, 0.9],
      ['EUR', 'USD', 2, 1.2],
      ['USD', 'GBP', 3, 0.7],
    ]);
  });

  it('reads a store whose rows are in memory', async () => {
    const data = [
      { name: 'Lukas', budget: 4 },
      { name: 'Romain', budget: 5 },
    ];
    const t = await open(users, { stores: { hobbies: { ...HOBBY_STORE, key: ['name'], data } } });
    const measures = { budget, all: sum('hobbies.budget').grandTotal() };
    expect(await t.rows({ groupBy: 'user', measures, limit: 2 })).toEqual([
      ['Hannah', null, 4],
      ['Lukas', 4, 4],
    ]);
  });

  it('joins one table in several ways', async () => {
    const rates = { table: 'rates', key: ['code'] };
    const t = await open(table({ buy: 'string', sell: 'string' }, ['EUR', 'USD'], ['USD', 'JPY']), {
      tables: { rates: table({ code: 'string', rate: 'number' }, ['EUR', 2], ['USD', 3]) },
      stores: {
        bought: { ...rates, on: { buy: 'code' } },
        sold: { ...rates, on: { sell: 'code' }, type: 'left', defaults: { rate: 1 } },
      },
    });
    const measures = { bought: lookup('bought.rate'), sold: lookup('sold.rate') };
    expect(await t.rows({ groupBy: ['buy', 'sell'], measures })).toEqual([
      ['EUR', 'USD', 2, 3],
      ['USD', 'JPY', 3, 1],
    ]);
  });

  it('finds a row by a key of members and measures, in which a null member is a value', async () => {
    const spending = table(
      { who: 'string', hobby: 'string', budget: 'integer' },
      ['Chris', 'Tennis', 4],
      ['Chris', 'Dance', 2],
      ['Pierre', 'Video Games', 0],
      ['Fiona', 'Dance', 1],
      [null, 'Dance', 7],
    );
    const t = await open(table({ name: 'string' }, ['Chris'], ['Fiona'], ['Pierre'], [null]), {
      tables: { spending },
      stores: { spending: { key: ['who', 'hobby'] } },
    });
    const dance = storeLookup(
      'spending',
      { who: member('name'), hobby: constant('Dance') },
      'budget',
    );
    const measures = { spent: dance.map((money) => `Money Spent ${money}`) };
    expect(await t.rows({ groupBy: 'name', measures, rollup: true })).toEqual([
      [TOTAL, null],
      ['Chris', 'Money Spent 2'],
      ['Fiona', 'Money Spent 1'],
      ['Pierre', null],
      [null, 'Money Spent 7'],
    ]);
  });

  it.each(['inner', 'left'] as const)(
    'lists the rows of an %s store as a SQL join does',
    async (type) => {
      const orders = table(
        { id: 'integer', customer: 'integer', total: 'number' },
        [101, 1, 300],
        [102, 3, 250],
        [103, 1, 1488],
      );
      const t = await open(
        table({ customer: 'integer', name: 'string' }, [1, 'John'], [2, 'Jane'], [3, 'Alice']),
        {
          tables: { orders },
          stores: { orders: { on: { customer: 'customer' }, key: ['id'], type } },
        },
      );
      const select = ['customer', 'name', 'orders.id', 'orders.total'];
      const john = [
        [1, 'John', 101, 300],
        [1, 'John', 103, 1488],
      ];
      const jane = type === 'left' ? [[2, 'Jane', null, null]] : [];
      expect(await t.rows({ select })).toEqual([...john, ...jane, [3, 'Alice', 102, 250]]);
      expect(await t.rows({ select, filters: [filter('name').in('John')] })).toEqual(john);
    },
  );
};
