import { describe, expect, it } from 'vitest';
import {
  aggregate,
  argmax,
  rowAt,
  combine,
  contextValue,
  count,
  createEngine,
  customMeasure,
  filter,
  lag,
  lookup,
  max,
  measure,
  member,
  memoryProvider,
  storeLookup,
  sum,
  switchOn,
  type Measure,
  type SourceOptions,
} from '..';

const data = [
  { year: 2023, city: 'Lyon', amount: 1 },
  { year: 2024, city: 'Nice', amount: 2 },
];
const amount = sum('amount');
const hierarchies = { place: ['city'] };
const stores = {
  towns: { data: [{ name: 'Lyon', size: 5 }], on: { city: 'name' }, key: ['name'] },
};

const inPage = (options: SourceOptions) =>
  createEngine({ sources: { sales: { data, ...options } } });
const onProvider = (options: SourceOptions) =>
  createEngine({ sources: { sales: { provider: memoryProvider({ sales: data }), ...options } } });

describe('a faulty model', () => {
  it.each<[string, SourceOptions]>([
    [
      'unknown measure "totl". Did you mean "total"?',
      { measures: { total: amount, bad: measure('totl') } },
    ],
    [
      '"bad" uses "other" uses "bad"',
      { measures: { bad: measure('other'), other: measure('bad').plus(1) } },
    ],
    ['has the name of a hierarchy', { hierarchies: { bad: ['city'] }, measures: { bad: amount } }],
    ['Build one', { measures: { bad: sum(amount) as never } }],
  ])('is refused at once on any provider: %s', (problem, options) => {
    expect(() => onProvider(options)).toThrow('The measure "bad" of source "sales"');
    expect(() => onProvider(options)).toThrow(problem);
  });

  it.each<[string, Measure]>([
    ['Did you mean "year"?', amount.per('yaer').avg()],
    ['Did you mean "year"?', amount.per('yaer').doNotAggregateAbove()],
    ['Did you mean "year"?', sum(amount).over({ orderBy: 'yaer' })],
    ['Did you mean "year"?', lag(amount).over({ orderBy: 'place', partitionBy: 'yaer' })],
    ['Did you mean "year"?', amount.shift({ yaer: 2023 })],
    ['Did you mean "year"?', argmax('yaer', amount)],
    ['Did you mean "year"?', switchOn('yaer', {})],
    ['Did you mean "year"?', amount.filter(filter('yaer').in(2023))],
    ['Did you mean "place"?', amount.totalOn('plaec')],
    ['Name one of its levels', amount.per('place').sum()],
    ['Did you mean "amount"?', switchOn('year', { 2023: sum('amont') })],
    ['of type string', sum('city')],
    ['of type string', sum(max('city')).over({ orderBy: 'year' })],
    ['of type string', member('city').multiply(2)],
    ['of type integer', amount.shift({ year: 'last' })],
    ['not a column of a store', lookup('amount')],
    ['part of its key', storeLookup('towns', {}, 'size')],
  ])(
    'is refused at once in the page, and when a provider describes it: %s (%#)',
    async (problem, bad) => {
      const options = { hierarchies, stores, measures: { bad } };
      expect(() => inPage(options)).toThrow('The measure "bad" of source "sales"');
      expect(() => inPage(options)).toThrow(problem);
      await expect(onProvider(options).describe('sales')).rejects.toThrow(problem);
    },
  );

  it.each<[string, SourceOptions]>([
    ['unknown field "cty" as a level', { hierarchies: { place: ['cty'] } }],
    ['list of different fields', { hierarchies: { place: ['city', 'city'] } }],
    ['Did you mean "name"?', { stores: { towns: { ...stores.towns, key: ['nme'] } } }],
    ['Write "store.column"', { stores, fields: { city: { members: 'town.name' } } }],
    [
      'The field "size" of source "sales"',
      { fields: { size: { bucket: combine(member('city'), sum('amont')).map(String) } } },
    ],
  ])('is refused at once for its other parts: %s', (problem, options) => {
    expect(() => inPage(options)).toThrow(problem);
  });
});

describe("an error in a user's function", () => {
  const cause = new Error('too much');
  const check = (value: number) => {
    if (value === 2 || value === 2024) throw cause;
    return value;
  };
  const picky = {
    start: () => 0,
    contribute: (_: number, value: number) => check(value),
    merge: Math.max,
  };

  it.each<[string, Measure, string]>([
    ['map', amount.map(check), 'year = 2024'],
    ['per', amount.map(check).per('city').sum(), 'year = 2024, city = "Nice"'],
    ['shift', amount.shift({ year: check }), 'year = 2024'],
    ['an aggregator of rows', aggregate(picky, 'amount'), 'year = 2024'],
    ['an aggregator of members', amount.per('city').aggregate(picky), 'year = 2024, city = "Nice"'],
    [
      'an aggregator of a window',
      aggregate(picky, amount).over({ orderBy: 'year' }),
      'year = 2024',
    ],
    [
      'a kind of measure',
      customMeasure({ inputs: {}, evaluate: () => [check(2)] }),
      'the cells by year',
    ],
  ])('names the measure and the cell in %s', async (_, bad, cell) => {
    await expect(
      inPage({}).query({ source: 'sales', groupBy: 'year', measures: { bad } }),
    ).rejects.toMatchObject({
      code: 'FUNCTION_FAILED',
      message: `The measure "bad" failed at ${cell}: too much`,
      cause,
    });
  });
});

describe('named measures', () => {
  const format = { style: 'currency', currency: 'EUR' } as const;
  const engine = inPage({
    fields: { amount: { hidden: true }, city: { label: 'City', folder: 'Where' } },
    hierarchies: {
      place: { levels: ['city'], label: 'Place' },
      time: { levels: ['year'], hidden: true },
    },
    measures: {
      base: amount.hidden(),
      revenue: measure('base')
        .multiply(10)
        .label('Revenue')
        .format(format)
        .folder('Money')
        .group('Sales'),
      taxed: measure('revenue').multiply(contextValue('tax')),
    },
  });

  it('are in the catalogue with the fields and hierarchies that are not hidden', async () => {
    expect(await engine.catalogue('sales')).toEqual({
      fields: [
        { name: 'year', label: 'year', type: 'integer' },
        { name: 'city', label: 'City', type: 'string', folder: 'Where' },
      ],
      hierarchies: [{ name: 'place', label: 'Place', levels: ['city'] }],
      measures: [
        {
          name: 'revenue',
          label: 'Revenue',
          type: 'number',
          format,
          folder: 'Money',
          group: 'Sales',
        },
        { name: 'taxed', label: 'taxed' },
      ],
    });
  });

  it('bring their label and format to a result, and answer even when hidden', async () => {
    const { rows, columns } = await engine.query({
      source: 'sales',
      measures: { a: measure('revenue'), b: measure('base') },
    });
    expect(rows).toEqual([{ a: 30, b: 3 }]);
    expect(columns[0]).toMatchObject({ label: 'Revenue', format });
  });

  it('say which context value a query lacks', async () => {
    const query = { source: 'sales', measures: { taxed: measure('taxed') }, context: { tx: 2 } };
    await expect(engine.query(query)).rejects.toThrow('reads the context value "tax"');
  });
});

it('finds a cell by its members, with a total for each group that is left out', async () => {
  const result = await inPage({}).query({
    source: 'sales',
    groupBy: 'year',
    pivotBy: 'city',
    measures: { amount, n: count() },
    rollup: true,
  });
  const cells = [
    rowAt(result),
    rowAt(result, { city: 'Nice' }),
    rowAt(result, { year: 2023, city: 'Lyon' }),
  ];
  expect(cells.map((cell) => cell.amount)).toEqual([3, 2, 1]);
  expect(() => rowAt(result, { year: 2023, city: 'Nice' })).toThrow('has no cell at');
});
