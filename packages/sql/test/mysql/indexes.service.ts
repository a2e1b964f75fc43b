import { count, filter, type Query, type SourceOptions, type Where } from '@imkit/engine';
import { expect, it } from 'vitest';
import { useShop } from './shop';

const UUID = '00000007-0000-1000-8000-000000000000';

/** Each column's type, its value in the row `i`, and filters that find only the row 7. */
const COLUMNS: Record<string, [string, string, (field: ReturnType<typeof filter>) => Where[]]> = {
  ci: [
    'VARCHAR(20) COLLATE utf8mb4_unicode_ci',
    "CONCAT('é', i, '.a')",
    (x) => [x.in('é7.a', 'E8.a'), x.like('é7.a%')],
  ],
  latin: ['CHAR(20) CHARACTER SET latin1', "CONCAT('é', i)", (x) => [x.in('é7', '😀')]],
  choice: ["ENUM('usual', 'rare')", "IF(i = 7, 'rare', 'usual')", (x) => [x.in('rare')]],
  flags: ["SET('a', 'b')", "IF(i = 7, 'a,b', 'a')", (x) => [x.in('a,b')]],
  bytes: ['BINARY(2)', "UNHEX(LPAD(HEX(i), 4, '0'))", (x) => [x.in('0007')]],
  uuid: ['UUID', `CONCAT(LPAD(i, 8, '0'), '${UUID.slice(8)}')`, (x) => [x.in(UUID)]],
  clock: ['TIME', 'SEC_TO_TIME(i)', (x) => [x.in('00:00:07')]],
  yes: ['BOOLEAN', 'i = 7', (x) => [x.in(true)]],
  bit: ['BIT(1)', 'i <> 7', (x) => [x.in(false)]],
  bits: ['BIT(16)', 'i', (x) => [x.in(7)]],
  big: ['BIGINT UNSIGNED', '18446744073709500000 + i', (x) => [x.in('18446744073709500007')]],
  year: ['YEAR', 'IF(i = 7, 1999, 2024)', (x) => [x.in(1999), x.lt(2000)]],
  price: ['DECIMAL(10, 2)', 'i / 100', (x) => [x.in(0.07), x.between(0.065, 0.075)]],
  single: ['FLOAT', 'i / 10', (x) => [x.in(0.7), x.between(0.7, 0.75)]],
  wide: ['DOUBLE', 'i / 10', (x) => [x.in(0.7), x.between(0.7, 0.75)]],
  absent: ['VARCHAR(9)', 'NULLIF(i, 7)', (x) => [x.in(null)]],
  day: ['DATE', "DATE '2000-01-01' + INTERVAL i DAY", (x) => [x.equal('2000-01-08')]],
  local: [
    'DATETIME(6)',
    "DATE '2000-01-01' + INTERVAL i DAY",
    (x) => [x.equal('2000-01-08'), x.between('2000-01-07T12:00', '2000-01-08T12:00')],
  ],
  instant: ['TIMESTAMP NULL', "DATE '2000-01-01' + INTERVAL i DAY", (x) => [x.equal('2000-01-08')]],
};
const ROWS = 4000;

const entries = Object.entries(COLUMNS);
const shop = useShop(`
  CREATE TABLE numbers (i INT PRIMARY KEY);
  INSERT INTO numbers WITH RECURSIVE n (i) AS (SELECT 0 UNION ALL SELECT i + 1 FROM n WHERE i < 99)
    SELECT a.i * 100 + b.i FROM n a, n b WHERE a.i * 100 < ${ROWS};
  CREATE TABLE facts (id INT PRIMARY KEY, tenant VARCHAR(9), note TEXT, KEY (tenant, instant),
    ${entries.map(([name, [type]]) => `\`${name}\` ${type}, KEY (\`${name}\`)`).join()});
  INSERT INTO facts SELECT i, i % 2, 'note', ${entries.map(([, [, value]]) => value).join()} FROM numbers;
  CREATE VIEW copies AS SELECT * FROM facts;
  ANALYZE TABLE facts`);

/** A query's rows, and the most rows that the server's plan for it reads from a table at a time. */
async function analyze(query: Omit<Query, 'source'>, options?: Partial<SourceOptions>) {
  const { explain } = await shop.source('facts', options);
  const { result, scans } = await explain(query);
  const plan = await shop.sql(`EXPLAIN ${scans[0]!.sql}`);
  return {
    rows: result.rows.map((row) => Object.values(row)),
    keys: plan.map(({ key }) => key),
    read: Math.max(...plan.map(({ rows }) => Number(rows))),
  };
}

it.each(entries)('finds a row by the index on %s', async (name, [, , filtersOf]) => {
  for (const where of filtersOf(filter(name))) {
    const { rows, keys, read } = await analyze({ select: ['id', 'note'], filters: [where] });
    expect({ rows, keys }).toEqual({ rows: [[7, 'note']], keys: [name] });
    expect(read).toBeLessThan(10);
  }
});

it('uses the index of a column that is declared as another type', async () => {
  const fields = {
    id: { type: 'string' },
    local: { type: 'timestamp', timeZone: 'Asia/Tokyo' },
  } as const;
  for (const where of [filter('id').in('7'), filter('local').equal('2000-01-07')]) {
    const { rows, read } = await analyze({ select: ['id', 'note'], filters: [where] }, { fields });
    expect(rows).toEqual([['7', 'note']]);
    expect(read).toBeLessThan(10);
  }
});

it.each(['ci', 'latin', 'bytes', 'uuid', 'day', 'big'])(
  'joins by the index on %s',
  async (name) => {
    const joins = { same: { table: 'facts', on: { [name]: name } } };
    const query = { groupBy: 'same.note', measures: { n: count() }, filters: [filter('id').lt(3)] };
    const { rows, keys, read } = await analyze(query, { joins });
    expect({ rows, keys }).toEqual({ rows: [['note', 3]], keys: ['PRIMARY', name] });
    expect(read).toBeLessThan(10);
  },
);

/** How many rows the server has read from tables, in all sessions. */
async function rowsRead() {
  const [counter] = await shop.sql("SHOW GLOBAL STATUS LIKE 'Rows_read'");
  return Number(counter!.Value);
}

it.each(['day', 'local', 'instant', 'id', 'price'])(
  'reads the latest 50 rows by %s from its index',
  async (field) => {
    const query = { select: ['id', 'note'], orderBy: [{ field, desc: true }], limit: 50 };
    const latest = Array.from({ length: 50 }, (_, i) => [ROWS - 1 - i, 'note']);
    for (const table of ['facts', 'copies']) {
      const { rows } = await shop.source(table);
      const before = await rowsRead();
      expect(await rows(query)).toEqual(latest);
      const read = (await rowsRead()) - before;
      expect(read).toBeGreaterThan(50);
      expect(read).toBeLessThan(200);
    }
    expect((await analyze(query)).read).toBeLessThan(60);
  },
);

it("reads a later page of a tenant's earliest rows from the index on both", async () => {
  const filters = [filter('tenant').in('1')];
  const page = { orderBy: [{ field: 'instant' }], limit: 2, offset: 10 };
  const { rows, read } = await analyze({ select: ['id', 'note'], filters, ...page });
  expect(rows).toEqual([
    [21, 'note'],
    [23, 'note'],
  ]);
  expect(read).toBeLessThan(30);
});
