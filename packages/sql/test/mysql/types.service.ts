import {
  count,
  countDistinct,
  filter,
  max,
  median,
  sum,
  variance,
  type Expression,
  type Value,
} from '@imkit/engine';
import { expect, it } from 'vitest';
import { useShop } from './shop';

/** A column's type, its field type, and stored values with their readings in ascending order. */
const TYPES: [string, string, Record<string, Value>][] = [
  ['TINYINT(1)', 'boolean', { 0: false, 2: true }],
  ['BIT(1)', 'boolean', { 0: false, 1: true }],
  ['BIT(64)', 'integer', { 5: 5, '18446744073709551615': '18446744073709551615' }],
  [
    'BIGINT UNSIGNED',
    'integer',
    {
      0: 0,
      '18446744073709551614': '18446744073709551614',
      '18446744073709551615': '18446744073709551615',
    },
  ],
  ['INT(5) ZEROFILL', 'integer', { 42: 42 }],
  ['YEAR', 'integer', { 0: 0, 1999: 1999, 2024: 2024 }],
  ['DECIMAL(30, 0)', 'integer', { '100000000000000000000000001': '100000000000000000000000001' }],
  ['DECIMAL(8, 2) UNSIGNED', 'number', { '0.10': 0.1, '12.34': 12.34 }],
  ['DECIMAL(38, 20)', 'number', { '0.10000000000000000001': 0.1, '7.5': 7.5 }],
  [
    'FLOAT',
    'number',
    {
      '-1.5e-20': -1.5e-20,
      '0e0': 0,
      '0.7': 0.7,
      '1.2345678': 1.2345678,
      '16777216e0': 16777216,
      '3e38': 3e38,
    },
  ],
  ['FLOAT(7, 2)', 'number', { '0.1': 0.1, '1234.56': 1234.56 }],
  ['DOUBLE(10, 2)', 'number', { '0.1': 0.1, '1234.56': 1234.56 }],
  [
    'VARCHAR(9) COLLATE utf8mb4_general_ci',
    'string',
    { "'E'": 'E', "'e'": 'e', "'e '": 'e ', "'é'": 'é', "'😀'": '😀', "'😁'": '😁' },
  ],
  ['VARCHAR(9) COLLATE utf8mb4_bin', 'string', { "'e'": 'e', "'e '": 'e ' }],
  ['VARCHAR(9) CHARACTER SET latin1', 'string', { "'?'": '?', "'Y'": 'Y', "'ü'": 'ü', "'€'": '€' }],
  ['TINYTEXT CHARACTER SET utf8mb3', 'string', { "''": '', "' '": ' ', "'ß'": 'ß' }],
  ['CHAR(3) CHARACTER SET utf16', 'string', { "'A'": 'A', "'a'": 'a' }],
  ["ENUM('small', 'large', '1')", 'string', { "'1'": '1', "'large'": 'large', "'small'": 'small' }],
  ["SET('b', 'a')", 'string', { "''": '', "'a'": 'a', "'a,b'": 'b,a' }],
  ['JSON', 'string', { [`'{"a": 1}'`]: '{"a": 1}' }],
  ['BINARY(2)', 'string', { "X'00FF'": '00FF', "X'A100'": 'A100' }],
  [
    'UUID',
    'string',
    { "'123e4567-e89b-12d3-a456-426614174000'": '123e4567-e89b-12d3-a456-426614174000' },
  ],
  ['INET6', 'string', { "'2001:db8::1'": '2001:db8::1' }],
  ['TIME', 'string', { "'-1:00'": '-01:00:00', "'8:30'": '08:30:00' }],
  [
    'DATE',
    'date',
    { "'1000-01-01'": '1000-01-01T00:00:00.000Z', "'9999-12-31'": '9999-12-31T00:00:00.000Z' },
  ],
  ['DATETIME(6)', 'datetime', { "'1969-12-31 23:59:59.9999'": '1969-12-31T23:59:59.999Z' }],
  [
    'TIMESTAMP NULL',
    'timestamp',
    {
      "'1970-01-01 00:00:01'": '1970-01-01T00:00:01.000Z',
      "'2038-01-19 03:14:07'": '2038-01-19T03:14:07.000Z',
    },
  ],
];

const shop = useShop('');
const x = filter('x');
const n = count();

let tables = 0;
async function tableOf(type: string, values: readonly string[]) {
  const name = `t${tables++}`;
  const key = /TEXT|JSON|POINT/.test(type) ? '' : ', KEY (x)';
  await shop.sql(
    `CREATE TABLE ${name} (x ${type}${key}); INSERT INTO ${name} VALUES (${values.join('), (')})`,
  );
  return name;
}

it.each(TYPES)(
  'reads, groups and finds the values of a %s as a %s',
  async (sqlType, type, pairs) => {
    const table = await tableOf(sqlType, [...Object.keys(pairs), 'NULL']);
    const values = Object.values(pairs);
    const { rows } = await shop.source(table);
    expect((await (await shop.open()).describe(table)).columns).toMatchObject([
      { name: 'x', type },
    ]);
    expect(await rows({ groupBy: 'x', measures: { n } })).toEqual(
      [...values, null].map((value) => [value, 1]),
    );
    for (const [i, value] of values.entries()) {
      const select = ['x'];
      expect(await rows({ select, filters: [x.in(value)] })).toEqual([[value]]);
      if (type === 'boolean') continue;
      expect(await rows({ select, filters: [x.ge(value!)] })).toHaveLength(values.length - i);
      expect(await rows({ select, filters: [x.le(value!)] })).toHaveLength(i + 1);
    }
  },
);

it('finds nothing for a value that the column cannot hold', async () => {
  const cases: [string, string, Value][] = [
    ['VARCHAR(9) CHARACTER SET latin1', "'?'", '😀'],
    ['VARCHAR(9) CHARACTER SET utf8mb3', "'?'", '😀'],
    ["ENUM('a', 'b')", "'a'", '1'],
    ['YEAR', '2024', 24],
    ['BIGINT UNSIGNED', '18446744073709551615', -1],
    ['UUID', 'UUID()', 'none'],
    ['BINARY(1)', "X'00'", 'none'],
  ];
  for (const [type, stored, value] of cases) {
    const { rows } = await shop.source(await tableOf(type, [stored]));
    expect(await rows({ measures: { n }, filters: [x.in(value)] }), type).toEqual([[0]]);
    expect(await rows({ measures: { n }, filters: [x.notIn(value)] }), type).toEqual([[1]]);
  }
});

it.each(['DATE NOT NULL', 'DATETIME', 'TIMESTAMP NULL'])(
  'reads a zero %s as null',
  async (type) => {
    const values = ["'0000-00-00'", "'2024-05-00'", "'2024-03-01'", "'2024-07-01'"];
    const { rows } = await shop.source(await tableOf(type, values));
    const [march, july] = ['2024-03-01T00:00:00.000Z', '2024-07-01T00:00:00.000Z'];
    expect(await rows({ groupBy: { field: 'x', granularity: 'MONTH' }, measures: { n } })).toEqual([
      [march, 1],
      [july, 1],
      [null, 2],
    ]);
    expect(await rows({ measures: { n }, filters: [x.lt('2025-01-01')] })).toEqual([[2]]);
    expect(await rows({ measures: { n }, filters: [x.in(null)] })).toEqual([[2]]);
    const page = (desc: boolean, limit: number) =>
      rows({ select: ['x'], orderBy: [{ field: 'x', desc }], limit });
    expect(await page(false, 1)).toEqual([[march]]);
    expect(await page(true, 3)).toEqual([[july], [march], [null]]);
  },
);

it('reads a column as the type that its field declares', async () => {
  const cases = [
    ['TINYINT(1)', ['0', '2', '3'], 'integer', [0, 2, 3]],
    ['INT(5) ZEROFILL', ['42'], 'string', ['42']],
    ['VARCHAR(9)', ["'1.5'", "'12 kg'"], 'number', [1.5, null]],
    ['VARCHAR(9)', ["'No'", "'true'", "'?'"], 'boolean', [false, true, null]],
    ['JSON', ["'[1, 2.5]'"], 'vector', ['[1,2.5]']],
    ['POINT', ['POINT(1, 2)'], 'string', ['POINT(1 2)']],
    ['BOOLEAN', ['0', '5'], 'string', ['false', 'true']],
  ] as const;
  for (const [sqlType, stored, type, values] of cases) {
    const provider = await shop.open();
    const groups = [{ kind: 'column', type, name: 'x' }] as const;
    const scan = {
      table: await tableOf(sqlType, stored),
      joins: [],
      where: [],
      groups,
      aggregates: [],
    };
    const { columns } = await provider.scan({ ...scan, orderBy: [{ column: 0, desc: false }] });
    expect(columns, `${sqlType} as ${type}`).toEqual([values]);
  }
});

it.each(['utf8mb4_bin', 'utf8mb4_unicode_ci', 'utf8mb4_czech_ci'])(
  'finds every text with a prefix through an index in %s',
  async (collation) => {
    const matching = ["'ac'", "'ac\t'", "'ach'", "'ac😀'", "'ac\u{10FFFF}'"];
    const others = Array.from({ length: 300 }, (_, i) => `'m${i}'`);
    const { rows } = await shop.source(
      await tableOf(`VARCHAR(9) COLLATE ${collation}`, [...matching, ...others]),
    );
    expect(await rows({ measures: { n }, filters: [x.like('ac%')] })).toEqual([[5]]);
  },
);

it('joins text exactly, across collations', async () => {
  const table = await tableOf('VARCHAR(9) COLLATE utf8mb4_unicode_ci', [
    "'é'",
    "'E'",
    "'e '",
    "'😀'",
  ]);
  const other = await tableOf('VARCHAR(9) CHARACTER SET latin1', ["'é'", "'e'", "'?'"]);
  const { rows } = await shop.source(table, { joins: { other: { table: other, on: { x: 'x' } } } });
  expect(await rows({ groupBy: 'other.x', measures: { n } })).toEqual([
    ['é', 1],
    [null, 3],
  ]);
});

it('tells apart long texts by their last character, and refuses to group longer ones', async () => {
  const endings = (length: number) =>
    ['b', 'a', 'c'].map((last) => `CONCAT(REPEAT('é', ${length}), '${last}')`);
  const { rows } = await shop.source(await tableOf('MEDIUMTEXT', endings(65_535)));
  const lastOf = (found: unknown[][]) => found.map(([text]) => String(text).at(-1));
  expect(lastOf(await rows({ groupBy: 'x', measures: { n: countDistinct('x') } }))).toEqual([
    'a',
    'b',
    'c',
  ]);
  expect(
    lastOf(await rows({ select: ['x'], orderBy: [{ field: 'x', desc: true }], limit: 2 })),
  ).toEqual(['c', 'b']);
  const longer = await shop.source(await tableOf('MEDIUMTEXT', endings(300_000)));
  await expect(longer.rows({ groupBy: 'x' })).rejects.toMatchObject({
    code: 'UNSUPPORTED',
    message: expect.stringContaining('more than 65536 characters'),
  });
});

it('aggregates floats of any size', async () => {
  const measures = { sum: sum('x'), median: median('x'), max: max('x') };
  const of = async (...values: string[]) =>
    (await shop.source(await tableOf('DOUBLE', values))).rows;
  expect(await (await of('1e-300', '3e-300'))({ measures })).toEqual([
    [1e-300 + 3e-300, 2e-300, 3e-300],
  ]);
  expect(await (await of('1.5e308', '1.5e308'))({ measures })).toEqual([[null, 1.5e308, 1.5e308]]);
  const large = await of(String(2 ** 500), String(-(2 ** 500)));
  expect(await large({ measures: { spread: variance('x') } })).toEqual([[2 ** 1001]]);
});

it('computes a formula of sixty terms', async () => {
  const column: Expression = { kind: 'column', type: 'integer', name: 'x' };
  const total = Array.from({ length: 59 }).reduce<Expression>(
    (left) => ({ kind: 'arithmetic', type: 'number', operator: '+', left, right: column }),
    column,
  );
  const scan = {
    table: await tableOf('INT', ['1', '2', '2', 'NULL']),
    joins: [],
    where: [],
    groups: [total],
  };
  const provider = await shop.open();
  const { columns } = await provider.scan({
    ...scan,
    aggregates: [{ aggregation: 'sum', of: total }],
    orderBy: [{ column: 0, desc: false }],
  });
  expect(columns).toEqual([
    [60, 120, null],
    [60, 240, null],
  ]);
});
