import { count, filter, sum } from '@imkit/engine';
import { describe, expect, it } from 'vitest';
import { openDatabase, rowsOf } from '../../test/open-database';

describe("DuckDB's types", () => {
  const uuid = '00000000-0000-0000-0000-00000000000a';

  it.each([
    ['7::UTINYINT', 'integer', 7],
    ['18446744073709551615::UBIGINT', 'integer', '18446744073709551615'],
    [`'${-(10n ** 30n)}'::HUGEINT`, 'integer', String(-(10n ** 30n))],
    ['0.5::FLOAT', 'number', 0.5],
    ['1.25::DECIMAL(38, 18)', 'number', 1.25],
    ['12::DECIMAL(4, 0)', 'number', 12],
    ["'2024-01-02 03:04:05'::TIMESTAMP_S", 'datetime', '2024-01-02T03:04:05.000Z'],
    ["'2024-01-02 03:04:05.678'::TIMESTAMP_MS", 'datetime', '2024-01-02T03:04:05.678Z'],
    ["'2024-01-31 23:59:59.999999999'::TIMESTAMP_NS", 'datetime', '2024-01-31T23:59:59.999Z'],
    ["'infinity'::DATE", 'date', null],
    ["'-infinity'::TIMESTAMPTZ", 'timestamp', null],
    [`'${uuid}'::UUID`, 'string', uuid],
    ["'low'::ENUM('low', 'high')", 'string', 'low'],
    ["'08:30'::TIME", 'string', '08:30:00'],
    ['[[1], [2]]', 'string', '[[1], [2]]'],
    ["['a']", 'string', '[a]'],
  ])('reads %s as %s, and finds it by that value', async (value, type, shown) => {
    const { provider } = await openDatabase(`CREATE TABLE t AS SELECT ${value} AS x`);
    expect((await provider.describe('t')).columns).toMatchObject([{ name: 'x', type }]);
    expect(await rowsOf(provider, { groupBy: 'x', filters: [filter('x').in(shown)] })).toEqual([
      [shown],
    ]);
  });

  it.each([
    ['[1.5, 2]::DECIMAL(4, 1)[]', '[1.5,2]'],
    ['[1, NULL]::INTEGER[2]', '[1,null]'],
    ["['nan', '-0.0', '0.5']::FLOAT[]", '[null,0,0.5]'],
    ['[]::BIGINT[]', '[]'],
    ['NULL::BIGINT[]', null],
  ])('reads %s as a vector', async (value, text) => {
    const { provider } = await openDatabase(`CREATE TABLE t AS SELECT ${value} AS item`);
    expect((await provider.describe('t')).columns).toEqual([{ name: 'item', type: 'vector' }]);
    const groups = [{ kind: 'column', type: 'vector', name: 'item' }] as const;
    const scan = { table: 't', joins: [], where: [], groups, aggregates: [] };
    expect((await provider.scan(scan)).columns).toEqual([[text]]);
  });

  it('compares with values that the column could not hold', async () => {
    const { provider } = await openDatabase(`
      CREATE TABLE t AS SELECT 1::TINYINT AS i, 1.5::DECIMAL(2, 1) AS d, uuid() AS id, '2024-01-01'::TIMESTAMP_NS AS at`);
    const filters = [
      filter('i').lt(1000),
      filter('d').lt(1000),
      filter('id').notIn('none'),
      filter('at').le('9999-12-31'),
    ];
    expect(await rowsOf(provider, { measures: { n: count() }, filters })).toEqual([[1]]);
  });

  it('gives the scale of a decimal', async () => {
    const { provider } = await openDatabase('CREATE TABLE t (x DECIMAL(9, 3))');
    expect(await provider.describe('t')).toEqual({
      columns: [{ name: 'x', type: 'number', scale: 3 }],
    });
  });
});

describe('a column read as another type', () => {
  it('parses text as numbers', async () => {
    const { provider } = await openDatabase(
      "CREATE TABLE t AS FROM (VALUES ('1.5'), ('2'), ('nan')) v(x)",
    );
    const fields = { x: { type: 'number' } } as const;
    expect(await rowsOf(provider, { measures: { total: sum('x') } }, { fields })).toEqual([[3.5]]);
  });

  it("parses text as instants, in UTC unless it has an offset, whatever the session's zone", async () => {
    const { provider } = await openDatabase(`
      SET GLOBAL TimeZone = 'Asia/Tokyo';
      CREATE TABLE t AS FROM (VALUES ('2024-01-01 10:00:00'), ('2024-01-01T10:00:00Z'), ('2024-01-01T12:00:00+02:00')) v(x)`);
    const fields = { x: { type: 'timestamp' } } as const;
    expect(await rowsOf(provider, { groupBy: 'x' }, { fields })).toEqual([
      ['2024-01-01T10:00:00.000Z'],
    ]);
  });

  it('takes integers as epoch milliseconds', async () => {
    const { provider } = await openDatabase('CREATE TABLE t AS SELECT 86400001 AS x');
    const fields = { x: { type: 'datetime' } } as const;
    expect(await rowsOf(provider, { groupBy: 'x' }, { fields })).toEqual([
      ['1970-01-02T00:00:00.001Z'],
    ]);
  });

  it('names a value that cannot be read', async () => {
    const { provider } = await openDatabase("CREATE TABLE t AS SELECT 'many' AS x");
    const fields = { x: { type: 'integer' } } as const;
    await expect(rowsOf(provider, { groupBy: 'x' }, { fields })).rejects.toThrow("'many'");
  });
});

describe('names of tables', () => {
  it('finds views, and tables of other schemas and databases', async () => {
    const { provider } = await openDatabase(`
      CREATE VIEW t AS SELECT 1 AS x;
      CREATE SCHEMA archive; CREATE TABLE archive.t AS SELECT 2 AS x;
      ATTACH ':memory:' AS other; CREATE TABLE other.t AS SELECT 3 AS x`);
    const read = (table: string) => rowsOf(provider, { groupBy: 'x' }, { table });
    expect(await Promise.all(['t', 'archive.t', 'other.t'].map(read))).toEqual([
      [[1]],
      [[2]],
      [[3]],
    ]);
  });

  it('never takes a name as the path of a file', async () => {
    const { provider } = await openDatabase('CREATE TABLE t (x INTEGER)');
    await expect(provider.describe('package.json')).rejects.toMatchObject({
      code: 'UNKNOWN_TABLE',
    });
  });

  it('sees a changed column when the table is described again', async () => {
    const { provider, connection } = await openDatabase('CREATE TABLE t AS SELECT 1 AS x');
    await provider.describe('t');
    await connection.run("CREATE OR REPLACE TABLE t AS SELECT 'one' AS x");
    expect(await rowsOf(provider, { groupBy: 'x' })).toEqual([['one']]);
  });
});

it('keeps the text of a virtual table, whatever marks it holds', async () => {
  const { provider } = await openDatabase("SET GLOBAL default_collation = 'nocase'");
  const values = ['A,b', '%c', '%N', '%n', '%p,', '', null, '"'];
  const column = { kind: 'column', type: 'string', name: 'x' } as const;
  const table = { kind: 'values', columns: [{ ...column, values }] } as const;
  const scan = { table, joins: [], where: [], groups: [column], aggregates: [], raw: true };
  expect((await provider.scan(scan)).columns).toEqual([values]);
});

it('reads a long decimal as the nearest float, and finds a UUID in upper case', async () => {
  const id = 'abcdef00-0000-4000-8000-000000000007';
  const { provider } = await openDatabase(
    `CREATE TABLE t AS SELECT '1.14'::DECIMAL(38, 18) AS price, '${id}'::UUID AS id`,
  );
  const filters = [filter('price').in(1.14), filter('id').in(id.toUpperCase(), 'nobody')];
  expect(await rowsOf(provider, { groupBy: ['price', 'id'], filters })).toEqual([[1.14, id]]);
});
