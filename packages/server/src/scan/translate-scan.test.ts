import {
  createEngine,
  field,
  filter,
  literal,
  memoryProvider,
  not,
  or,
  type Join,
  type Relation,
  type Scan,
  type SourceOptions,
  type Where,
} from '@imkit/engine';
import { expect, it, vi } from 'vitest';
import { clientOf, TABLES } from '../../test/shop';
import { createHandler } from '../create-handler';

const text = (name: string, join?: string) =>
  ({ kind: 'column', type: 'string', name, join }) as const;
const integer = (name: string, join?: string) =>
  ({ ...text(name, join), type: 'integer' }) as const;
const listing = (table: Relation, groups: Scan['groups'], ...joins: Join[]): Scan => ({
  table,
  joins,
  where: [],
  groups,
  aggregates: [],
  raw: true,
  orderBy: groups.map((_, column) => ({ column, desc: false })),
});
const within = (scan: Scan): Relation => ({ kind: 'scan', scan });

const on = [{ left: integer('customer'), right: integer('id', 'c') }];
const toCustomers: Join = { as: 'c', table: 'customers', type: 'left', on };
const withNames = (join: Join, name = 'name') =>
  listing('orders', [integer('amount'), text(name, 'c')], join);
const TENANT_A = [filter('tenant').in('A')];
const onlyEurope: SourceOptions['joins'] = {
  europe: { type: 'inner', data: [{ code: 'FR' }], on: { country: 'code' } },
};

/** A client of a shop in which the user sees the rows that pass these filters, by source. */
function shop(filters: Record<string, Where[]>, customers?: SourceOptions) {
  const provider = memoryProvider({
    ...TABLES,
    days: [{ day: '2024-03-09' }, { day: '2024-03-10' }],
  });
  const sources = {
    orders: { provider, table: 'order_rows' },
    customers: { provider, ...customers },
    days: { provider },
  };
  const engine = createEngine({ sources, now: () => Date.parse('2024-03-10T12:00Z') });
  const onError = vi.fn();
  const rowFilters = (_: undefined, source: string) => filters[source] ?? [];
  const client = clientOf(createHandler({ engine, public: true, rowFilters, onError }));
  return { client, onError, columns: async (scan: Scan) => (await client.scan(scan)).columns };
}

it('binds raw rows, and subqueries at any depth', async () => {
  const { columns } = shop({ orders: TENANT_A });
  const notes = listing('orders', [text('note')]);
  const deep = within(listing(within(notes), [text('0')]));
  const crossed = listing('days', [text('0', 'c')], {
    as: 'c',
    table: deep,
    type: 'inner',
    on: [],
  });
  expect(await columns(notes)).toEqual([['7', '8']]);
  expect(await columns(listing(deep, [text('0')]))).toEqual([['7', '8']]);
  expect(await columns(crossed)).toEqual([['7', '7', '8', '8']]);
});

it('takes nested and relative row filters', async () => {
  const { columns } = shop({
    orders: [or(filter('amount').lt(5), not(filter('tenant').in('A')))],
    days: [{ field: 'day', operation: 'RELATIVE', values: ['Today'] }],
  });
  expect(await columns(listing('orders', [integer('amount')]))).toEqual([[4, 20]]);
  expect(await columns(listing('days', [text('day')]))).toEqual([['2024-03-10']]);
});

it.each<[Partial<Join>, unknown[][]]>([
  [
    { type: 'left' },
    [
      [4, 6],
      ['Acme', null],
    ],
  ],
  [
    { type: undefined },
    [
      [4, 6],
      ['Acme', null],
    ],
  ],
  [{ type: 'inner' }, [[4], ['Acme']]],
  [
    { on: [] },
    [
      [4, 6],
      ['Acme', 'Acme'],
    ],
  ],
  [
    { on: [{ ...on[0]!, comparison: '<>' }] },
    [
      [4, 6],
      [null, 'Acme'],
    ],
  ],
])('matches no hidden row in the join %j', async (join, expected) => {
  const { columns } = shop({ orders: TENANT_A, customers: TENANT_A });
  expect(await columns(withNames({ ...toCustomers, ...join }))).toEqual(expected);
});

it('counts only visible rows of a joined source of which nothing is read', async () => {
  const { columns } = shop({ orders: TENANT_A });
  const scan = listing('customers', [integer('id')], {
    as: 'o',
    table: 'orders',
    type: 'inner',
    on: [],
  });
  expect(await columns(scan)).toEqual([[1, 1, 2, 2]]);
});

it("keeps a source's own inner join, which drops no row of a table that left-joins it", async () => {
  const { columns } = shop({}, { joins: onlyEurope });
  expect(await columns(listing('customers', [text('name')]))).toEqual([['Acme']]);
  expect(await columns(withNames(toCustomers))).toEqual([
    [4, 6, 20],
    ['Acme', null, null],
  ]);
});

it("keeps the repeats of a source's own left join that is not read", async () => {
  const data = [{ code: 'FR' }, { code: 'FR' }];
  const { columns } = shop(
    {},
    { joins: { twice: { type: 'left', data, on: { country: 'code' } } } },
  );
  expect(await columns(listing('customers', [integer('id')]))).toEqual([[1, 1, 2]]);
});

it("tests row filters on the source's own join when a client's join has its name", async () => {
  const joins = { countries: { on: { country: 'code' } } };
  const { columns } = shop({ customers: [filter('countries.continent').in('Europe')] }, { joins });
  const own = [{ name: 'continent', type: 'string', values: ['Europe'] }] as const;
  const join: Join = {
    as: 'countries',
    type: 'inner',
    table: { kind: 'values', columns: own },
    on: [],
  };
  expect(await columns(listing('customers', [text('name')], join))).toEqual([['Acme']]);
});

const fields: SourceOptions['fields'] = {
  kind: { value: literal('customer') },
  half: { value: field('id').divide(2) },
  initial: { dependencies: ['name'], function: (name) => String(name).charAt(0) },
};

it('serves expression fields as their own type, and as null where a join has no match', async () => {
  const { columns } = shop({ customers: TENANT_A }, { fields });
  expect(await columns(listing('customers', [{ ...text('half'), type: 'number' }]))).toEqual([
    [0.5],
  ]);
  await expect(columns(listing('customers', [text('half')]))).rejects.toThrow(
    'is of type number, not string',
  );
  expect(await columns(withNames(toCustomers, 'kind'))).toEqual([
    [4, 6, 20],
    ['customer', null, null],
  ]);
});

it('leaves out a field that a function derives', async () => {
  const { client, columns } = shop({}, { fields });
  const names = (await client.describe('customers')).columns.map(({ name }) => name);
  expect(names).toEqual(['id', 'tenant', 'name', 'country', 'kind', 'half']);
  await expect(columns(listing('customers', [text('initial')]))).rejects.toMatchObject({
    code: 'UNKNOWN_FIELD',
  });
});

it('shows nothing when a row filter is on a field that a function derives', async () => {
  const { columns, onError } = shop({ customers: [not(filter('initial').in('B'))] }, { fields });
  await expect(columns(withNames(toCustomers))).rejects.toThrow('The server could not answer');
  expect(onError.mock.calls[0]![0].message).toContain('tests "initial" of the source "customers"');
});

it('finds a UUID that an older client sends in upper case, wherever the test is applied', async () => {
  const id = 'abcdef00-0000-4000-8000-000000000001';
  const rows = memoryProvider({ keys: [{ id, label: id }] });
  const columns = [
    { name: 'id', type: 'string', isUuid: true },
    { name: 'label', type: 'string' },
  ] as const;
  const provider = { ...rows, describe: async () => ({ columns }) };
  const engine = createEngine({ sources: { keys: { provider } } });
  const client = clientOf(createHandler({ engine, public: true }));
  const find = async (name: string) => {
    const where = [{ kind: 'in', of: text(name), values: [id.toUpperCase(), null] }] as const;
    return (await client.scan({ ...listing('keys', [text(name)]), where })).columns;
  };
  expect([await find('id'), await find('label')]).toEqual([[[id]], [[]]]);
});
