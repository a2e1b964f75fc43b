import {
  count,
  createEngine,
  filter,
  httpProvider,
  max,
  min,
  sum,
  type Provider,
  type Query,
  type SourceOptions,
  type Where,
} from '@imkit/engine';
import { createHandler } from '@imkit/server';
import pg from 'pg';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { rowsOf } from '../../test/open-database';
import { usePostgres } from '../../test/open-postgres';
import { recordScans } from '../../test/record-scans';
import { postgresProvider } from './postgres-provider';

const { server } = usePostgres();

const ROWS = 6000;
const uuid = (n: number) => `abcdef00-0000-4000-8000-${String(n).padStart(12, '0')}`;
const UUID = "'abcdef00-0000-4000-8000-' || lpad(n::text, 12, '0')";
const MOOD = "CASE n WHEN 7 THEN 'sad' ELSE 'fine' END";
const TIME = "timestamp '2024-01-01 00:00:00.000250' + n * interval '1 day'";

/** Each column's type, its value in row `n`, and a filter value that only row 7 has. */
const COLUMNS = {
  uuid: ['uuid', UUID, uuid(7)],
  uuid_domain: ['key', UUID, uuid(7)],
  mood: ['mood', MOOD, 'sad'],
  mood_domain: ['feeling', MOOD, 'sad'],
  email: ['citext', "'User' || n", 'User7'],
  code: ['char(8)', "'c' || n", 'c7'],
  name: ['varchar(20)', "'v' || n", 'v7'],
  slug: ['text COLLATE "C"', "'s' || lpad(n::text, 5, '0')", 's00007'],
  loose: ['text COLLATE loose', "'L' || n", 'L7'],
  ip: ['inet', "inet '10.0.0.0' + n", '10.0.0.7/32'],
  ip6: ['cidr', "inet '2001:db8::' + n", '2001:db8::7/128'],
  mac: ['macaddr', "lpad(to_hex(n), 12, '0')", '00:00:00:00:00:07'],
  hash: ['bytea', 'int4send(n)', '\\x00000007'],
  clock: ['time', "time '00:00' + n * interval '1 s'", '00:00:07'],
  flag: ['boolean', 'n = 7', true],
  small: ['smallint', 'n', 7],
  big: ['bigint', 'n', 7],
  whole: ['numeric(20, 0)', 'n', 7],
  price: ['numeric(9, 2)', 'n / 100.0', 0.07],
  wide: ['numeric(38, 18)', 'n / 100.0', 0.07],
  plain: ['numeric', 'n / 3.0 + 0.000000000000000000001', 2.3333333333333335],
  cash: ['money', 'n / 100.0', 0.07],
  single: ['real', 'n / 10.0', 0.7],
  double: ['float8', 'n / 10.0', 0.7],
  day: ['date', TIME, '2024-01-08'],
  local: ['timestamp', TIME, '2024-01-08T00:00:00'],
  at: ['timestamptz', `(${TIME}) AT TIME ZONE 'UTC'`, '2024-01-08T00:00:00Z'],
} as const;
type Name = keyof typeof COLUMNS;
const NAMES = Object.keys(COLUMNS) as Name[];
const ORDERED = ['uuid', 'slug', ...NAMES.slice(NAMES.indexOf('small'))] as Name[];

let admin: pg.Client;
let postgres: Awaited<ReturnType<typeof postgresProvider>>;

beforeAll(async () => {
  await (admin = new pg.Client(server().url)).connect();
  const values = NAMES.map((name) => {
    const [type, value] = COLUMNS[name];
    const [sqlType, collation] = type.split(' COLLATE ');
    return `(${value})::${sqlType}${collation ? ` COLLATE ${collation}` : ''} AS "${name}"`;
  });
  await admin.query(`
    CREATE EXTENSION citext; CREATE TYPE mood AS ENUM ('sad', 'fine');
    CREATE DOMAIN feeling AS mood; CREATE DOMAIN key AS uuid;
    CREATE COLLATION loose (provider = icu, locale = 'und-u-ks-level1', deterministic = false);
    CREATE TABLE t AS SELECT n, ${values.join()} FROM generate_series(1, ${ROWS}) n;
    INSERT INTO t (n) VALUES (0); ALTER TABLE t ADD PRIMARY KEY (n);
    ${NAMES.map((name) => `CREATE INDEX ON t ("${name}");`).join('')}
    CREATE VIEW seen AS SELECT * FROM t; CREATE TABLE seven AS SELECT * FROM t WHERE n = 7; ANALYZE`);
  postgres = await postgresProvider({ url: server().url });
}, 60_000);
afterAll(() => Promise.all([admin.end(), postgres.close()]));

interface Plan {
  readonly Plans?: Plan[];
  readonly 'Relation Name'?: string;
  readonly 'Actual Rows': number;
  readonly 'Actual Loops': number;
  readonly 'Rows Removed by Filter'?: number;
}

function rowsRead(plan: Plan): number {
  const own = (plan['Actual Rows'] + (plan['Rows Removed by Filter'] ?? 0)) * plan['Actual Loops'];
  const start = plan['Relation Name'] ? own : 0;
  return (plan.Plans ?? []).reduce((total, child) => total + rowsRead(child), start);
}

/** Does some work on the provider, and checks that PostgreSQL reads few rows for it. */
async function cheaply<Result>(work: (provider: Provider) => Promise<Result>): Promise<Result> {
  const { provider, statements } = recordScans(postgres);
  const result = await work(provider);
  expect(await statements()).not.toEqual([]);
  for (const { sql, parameters } of await statements()) {
    const { rows } = await admin.query(`EXPLAIN (ANALYZE, FORMAT JSON) ${sql}`, parameters);
    expect(rowsRead(rows[0]['QUERY PLAN'][0].Plan), sql).toBeLessThan(250);
  }
  return result;
}

const cheapRows = (query: Omit<Query, 'source'>, source?: SourceOptions) =>
  cheaply((provider) => rowsOf(provider, query, source));
const matching = (where: Where, source?: SourceOptions) =>
  cheapRows({ groupBy: 'n', filters: [where] }, source).then((rows) => rows.flat());

describe('filters', () => {
  it.each(NAMES)('finds a value of %s, and its nulls, in the index', async (name) => {
    expect(await matching(filter(name).in(COLUMNS[name][2]))).toEqual([7]);
    expect(await matching(filter(name).in(COLUMNS[name][2], null))).toEqual([0, 7]);
  });

  it.each(ORDERED)('finds a range of %s in the index', async (name) => {
    const value = COLUMNS[name][2];
    expect(await matching(filter(name).lt(value))).toEqual([1, 2, 3, 4, 5, 6]);
    expect(await matching(filter(name).between(value, value))).toEqual([7]);
  });

  it.each<[Name, (string | number)[]]>([
    ['uuid', ['nobody', '', `${uuid(8)} `]],
    ['mood', ['glad', 'SAD']],
    ['mood_domain', ['"', '{}']],
    ['email', ['user8']],
    ['loose', ['l8']],
    ['code', ['c8 ', 'c8 is too long']],
    ['ip', ['10.0.0.256/32', '10.0.0.8/33', 'host', ':::/1']],
    ['ip6', ['2001:db8::8/1']],
    ['mac', ['00:zz']],
    ['hash', ['\\x0', 'text']],
    ['clock', ['25:00:00']],
    ['small', [100_000, 7.5]],
    ['price', [0.071, 0.0801]],
  ])('matches no %s with %j, and still finds the others', async (name, values) => {
    expect(await matching(filter(name).in(...values))).toEqual([]);
    expect(await matching(filter(name).in(...values, COLUMNS[name][2]))).toEqual([7]);
    const others = { measures: { n: count() }, filters: [filter(name).notIn(...values)] };
    expect(await rowsOf(postgres, others)).toEqual([[ROWS + 1]]);
  });

  it.each([
    ['(x text_pattern_ops)', 'v5999%'],
    ['USING gin (x gin_trgm_ops)', '%5999%'],
  ])('finds a pattern in an index on %s', async (key, pattern) => {
    await admin.query(`
      CREATE EXTENSION IF NOT EXISTS pg_trgm; DROP TABLE IF EXISTS texts;
      CREATE TABLE texts AS SELECT n, name::text AS x FROM t; CREATE INDEX ON texts ${key}; ANALYZE texts`);
    const like = { field: 'x', operation: 'LIKE', values: [pattern] } as const;
    expect(await matching(like, { table: 'texts' })).toEqual([5999]);
  });

  it('finds times that are far apart', async () => {
    expect(await matching(filter('day').in('2024-01-02', '2039-01-01'))).toEqual([1, 5479]);
    const times = filter('at').in('2024-01-02T00:00:00Z', '2039-01-01T00:00:00Z');
    expect(await matching(times)).toEqual([1, 5479]);
  });

  it.each([
    [{ type: 'date' }, 7],
    [{ type: 'date', timeZone: 'America/New_York' }, 8],
    [{ type: 'datetime', timeZone: 'Asia/Tokyo' }, 7],
  ] as const)('finds a day of an instant that is declared as %j', async (at, n) => {
    expect(await matching(filter('at').in('2024-01-08'), { fields: { at } })).toEqual([n]);
  });

  it('finds a label that was added after the table was described', async () => {
    await admin.query("CREATE TYPE size AS ENUM ('S'); CREATE TABLE shirts (x size)");
    const engine = createEngine({ sources: { shirts: { provider: postgres } } });
    await engine.describe('shirts');
    await admin.query("ALTER TYPE size ADD VALUE 'M'");
    await admin.query("INSERT INTO shirts VALUES ('S'), ('M')");
    const filters = [filter('x').in('M')];
    const { rows } = await engine.query({ source: 'shirts', groupBy: 'x', filters });
    expect(rows).toEqual([{ x: 'M' }]);
  });

  it.each([
    ['uuid', 'LIST (x)', `IN ('${uuid(7)}')`, filter('x').in(uuid(7), 'nobody')],
    ['mood', 'LIST (x)', "IN ('sad')", filter('x').notIn('fine', null)],
    ['wide', 'RANGE (x)', 'FROM (0) TO (1)', filter('x').in(0.07)],
    ['at', 'RANGE (x)', "FROM ('2024-01-01Z') TO ('2024-02-01Z')", filter('x').in('2024-01-08')],
  ] as const)('reads one partition by %s', async (name, key, bounds, where) => {
    const table = `by_${name}`;
    const others = name === 'mood' ? "FOR VALUES IN ('fine', NULL)" : 'DEFAULT';
    await admin.query(`
      CREATE TABLE ${table} (n integer, x ${COLUMNS[name][0]}) PARTITION BY ${key};
      CREATE TABLE ${table}_few PARTITION OF ${table} FOR VALUES ${bounds};
      CREATE TABLE ${table}_others PARTITION OF ${table} ${others};
      INSERT INTO ${table} SELECT n, "${name}" FROM t`);
    expect(await matching(where, { table })).toEqual([7]);
  });
});

describe('joins', () => {
  it.each(NAMES.filter((name) => !/mood|flag/.test(name)))('finds a key of %s', async (name) => {
    const joins = { other: { table: 't', type: 'left', on: { [name]: name } } } as const;
    expect(await cheapRows({ groupBy: 'other.n' }, { table: 'seven', joins })).toEqual([[7]]);
  });

  it('takes a unique index as proof that a look-up repeats no row', async () => {
    await admin.query(
      'CREATE TABLE keys AS SELECT uuid, n, mood FROM t; CREATE UNIQUE INDEX ON keys (uuid); ANALYZE keys',
    );
    const lookUp = (key: string) => ({
      table: 'seven',
      joins: { key: { table: 'keys', on: { [key]: key } } },
    });
    expect(await cheapRows({ groupBy: 'key.n' }, lookUp('uuid'))).toEqual([[7]]);
    await expect(rowsOf(postgres, { groupBy: 'key.n' }, lookUp('mood'))).rejects.toThrow(
      '5999 rows',
    );
  });
});

describe('first rows and extremes', () => {
  it.each(['n', ...ORDERED])(
    'reads the last and first rows by %s from the index',
    async (field) => {
      const page = (desc: boolean, table: string) =>
        cheapRows({ select: ['n'], orderBy: [{ field, desc }], limit: 50, offset: 2 }, { table });
      const last = Array.from({ length: 50 }, (_, i) => [ROWS - 2 - i]);
      expect(await page(true, 't')).toEqual(last);
      expect(await page(true, 'seen')).toEqual(last);
      expect((await page(false, 't'))[0]).toEqual([field === 'n' ? 2 : 3]);
    },
  );

  it.each(ORDERED.slice(1))('reads the least and greatest %s from the index', async (name) => {
    const measures = { least: min(name), greatest: max(name), last: max('n') };
    const ends = { groupBy: ['n', name], filters: [filter('n').in(1, ROWS)] };
    const [least, greatest] = (await rowsOf(postgres, ends)).map((row) => row[1]);
    expect(await cheapRows({ measures })).toEqual([[least, greatest, ROWS]]);
  });

  it.each(['x', 'x DESC NULLS LAST'])(
    'puts infinities with the nulls, and ties times within a millisecond, given an index on %s',
    async (key) => {
      await admin.query(`
        DROP TABLE IF EXISTS odd; CREATE TABLE odd (n integer, x timestamptz);
        CREATE INDEX ON odd (${key});
        INSERT INTO odd VALUES (1, '2024-01-02 00:00:00.0005Z'), (2, '2024-01-02 00:00:00.0009Z'),
          (3, '2024-01-02 00:00:00.0001Z'), (4, '2024-01-01Z'), (5, 'infinity'), (6, NULL), (7, '-infinity')`);
      const source = { table: 'odd' };
      for (const desc of [true, false]) {
        const pages = [0, 1, 2, 3, 4, 5, 6, 7].map((offset) =>
          rowsOf(
            postgres,
            { select: ['n'], orderBy: [{ field: 'x', desc }], limit: 1, offset },
            source,
          ),
        );
        const expected = desc ? [1, 2, 3, 4, 5, 6, 7] : [4, 1, 2, 3, 5, 6, 7];
        expect((await Promise.all(pages)).flat(2)).toEqual(expected);
      }
      const measures = { first: min('x'), last: max('x') };
      expect(await rowsOf(postgres, { measures }, source)).toEqual([
        ['2024-01-01T00:00:00.000Z', '2024-01-02T00:00:00.000Z'],
      ]);
      expect(await matching(filter('x').in(null), source)).toEqual([5, 6, 7]);
      expect(await matching(filter('x').notIn(null), source)).toEqual([1, 2, 3, 4]);
    },
  );
});

describe('through a server', () => {
  function serve(provider: Provider, tenant: string) {
    const handler = createHandler({
      engine: createEngine({ sources: { t: { provider } } }),
      authenticate: () => ({ tenant }),
      rowFilters: (user) => [filter('uuid').in(user.tenant)],
    });
    return httpProvider({
      url: 'http://127.0.0.1/api',
      fetch: async (url, init) => handler(new Request(url, init)),
    });
  }

  it("uses the index of a row filter's column, in a batch and in a join", async () => {
    const joins = { same: { table: 't', on: { uuid: 'uuid' } } };
    const answers = await cheaply((provider) => {
      const remote = serve(provider, uuid(7).toUpperCase());
      const engine = createEngine({ sources: { t: { provider: remote, joins } } });
      const queries = ['mood', 'code', 'same.name'].map((groupBy) =>
        engine.query({ source: 't', groupBy, measures: { total: sum('n') } }),
      );
      return Promise.all(queries);
    });
    expect(answers.map(({ rows }) => Object.values(rows[0]!))).toEqual([
      ['sad', 7],
      ['c7', 7],
      ['v7', 7],
    ]);
  });

  it('gives no rows to a user whose key is no uuid', async () => {
    expect(await rowsOf(serve(postgres, 'admin'), { measures: { n: count() } })).toEqual([[0]]);
  });

  it('tells a client to put a uuid in lower case, so that its tiles agree', async () => {
    const { columns } = await serve(postgres, uuid(7)).describe('t');
    expect(columns.filter(({ isUuid }) => isUuid).map(({ name }) => name)).toEqual([
      'uuid',
      'uuid_domain',
    ]);
  });
});

it('merges no scan of extremes with others', async () => {
  const answers = await cheaply((provider) => {
    const engine = createEngine({ sources: { t: { provider } } });
    return Promise.all(
      [min('n'), max('n')].map((n) => engine.query({ source: 't', measures: { n } })),
    );
  });
  expect(answers.map(({ rows }) => rows)).toEqual([[{ n: 0 }], [{ n: ROWS }]]);
});

it('matches a uuid in upper case, in the database and in the engine', async () => {
  const where = filter('uuid').in(uuid(7).toUpperCase());
  expect(await matching(where)).toEqual([7]);
  const query = { groupBy: 'uuid', measures: { n: count().filter(where) }, filters: [where] };
  expect(await cheapRows(query)).toEqual([[uuid(7), 1]]);
});

it('adds money exactly', async () => {
  const query = { measures: { total: sum('cash') }, filters: [filter('cash').le(0.03)] };
  expect(await rowsOf(postgres, query)).toEqual([[0.06]]);
});

it.each([
  ['Asia/Calcutta', 'Asia/Kolkata', '2024-01-07T18:30:00.000Z'],
  ['Europe/Kiev', 'Europe/Kyiv', '2024-01-07T22:00:00.000Z'],
  ['US/Eastern', 'America/New_York', '2024-01-07T05:00:00.000Z'],
])('asks for the zone %s as %s', async (timeZone, current, start) => {
  const { provider, statements } = recordScans(postgres);
  const groupBy = { field: 'at', granularity: 'DAY' } as const;
  expect(await rowsOf(provider, { groupBy }, { table: 'seven', timeZone })).toEqual([[start]]);
  expect((await statements())[0]!.parameters).toEqual([current]);
});
