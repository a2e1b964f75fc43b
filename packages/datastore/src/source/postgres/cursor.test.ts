import pg from 'pg';
import { expect, it, onTestFinished } from 'vitest';
import { usePostgres } from '../../../../sql/test/open-postgres';
import { describeDatabase } from '../../../test/source/database-suite';
import { openStore } from '../../../test/source/open-store';
import { createSqlSource } from '../sql-source';

const { server, run } = usePostgres();
const OTHERS = `FROM pg_stat_activity
  WHERE backend_type = 'client backend' AND state <> 'idle' AND pid <> pg_backend_pid()`;
const vector = (type: 'int' | 'long' | 'double') => ({ type, vector: true });

function openPool() {
  const pool = new pg.Pool({
    connectionString: server().url,
    max: 1,
    options: '-c TimeZone=Pacific/Chatham -c DateStyle=German -c extra_float_digits=-5',
    types: { getTypeParser: () => (text: string) => `<${text}>` },
  });
  onTestFinished(() => pool.end());
  return pool;
}

describeDatabase({
  url: () => server().url,
  run,
  busy: async () => (await run(`SELECT wait_event ${OTHERS}`)).rows.map((row) => row.wait_event),
  dropBusy: async () => void (await run(`SELECT pg_terminate_backend(pid, 5000) ${OTHERS}`)),
  numbers: (count) => `SELECT generate_series(1, ${count}) AS id`,
  placeholder: '$1',
  slow: 'SELECT 1 AS id FROM pg_sleep(600)',
  states: { slow: 'PgSleep', paused: 'ClientRead' },
  zoneless: 'timestamp',
  pool() {
    const pool = openPool();
    const sql = `SELECT current_setting('TimeZone') AS zone, current_setting('DateStyle') AS style,
      current_setting('transaction_read_only') AS read_only, (SELECT count(*) FROM pg_cursors)`;
    return { options: { postgres: pool }, settings: async () => (await pool.query(sql)).rows };
  },
  ways: {
    options: () => ({ postgres: { connectionString: server().url, statement_timeout: 60_000 } }),
    'a supplier of options': () => ({ postgres: () => ({ connectionString: server().url }) }),
    'a supplier of clients': () => ({
      async postgres() {
        const client = new pg.Client(server().url);
        await client.connect();
        return client;
      },
    }),
    "a supplier of a pool's clients"() {
      const pool = openPool();
      return { postgres: () => pool.connect() };
    },
  },
  values: [
    ['date', "'2024-03-31'", 'date', '2024-03-31T00:00:00.000Z'],
    ['date', "'0001-01-01'", 'date', '0001-01-01T00:00:00.000Z'],
    ['timestamp', "'2024-03-10 02:30:00.123456'", 'datetime', '2024-03-10T02:30:00.123456Z'],
    ['timestamptz', "'1900-01-01 00:30:00+05:45'", 'timestamp', '1899-12-31T18:45:00.000Z'],
    ['bigint', '9007199254740993', 'long', '9007199254740993'],
    ['bigint', '-42', 'long', -42],
    ['bigint', '42', 'string', '42'],
    ['numeric', '9999999999999999.99', 'decimal', '9999999999999999.99'],
    ['numeric(40, 2)', '12.5', 'string', '12.50'],
    ['numeric(9, 2)', '12', 'int', 12],
    ['numeric', '0.1', 'double', 0.1],
    ['float8', '0.30000000000000004', 'double', 0.30000000000000004],
    ['real', '0.1', 'double', 0.1],
    ['boolean', 'false', 'boolean', false],
    ['bit', "B'1'", 'boolean', true],
    ['bit(10)', "B'1000000001'", 'int', 513],
    ['char(4)', "'ab'", 'string', 'ab'],
    ['interval', "'1 day 2 hours'", 'string', 'P1DT2H'],
    ['jsonb', `'{"n":9007199254740993}'`, 'string', '{"n": 9007199254740993}'],
    ['json', "'[1, 9007199254740993]'", vector('long'), [1, '9007199254740993']],
    ['text', "'[0.5,-1e3]'", vector('double'), [0.5, -1000]],
    ['bigint[]', "'{1,-9007199254740993}'", vector('long'), [1, '-9007199254740993']],
    ['numeric[]', "'{1.50,2}'", vector('double'), [1.5, 2]],
    ['integer[]', "'{}'", vector('int'), []],
    ['integer[]', 'NULL', { ...vector('int'), nullable: true }, null],
  ],
  misfits: [
    ['integer[]', "'{1,NULL}'", vector('int')],
    ['integer[]', "'{{1},{2}}'", vector('int')],
    ['bigint', '9007199254740993', 'double'],
    ['numeric', '1.005', 'decimal'],
    ['float8', "'NaN'", 'double'],
    ['timestamptz', "'infinity'", 'timestamp'],
    ['date', "'0044-03-15 BC'", 'date'],
  ],
});

it('gives calculators arrays with their nulls, bytes, and times as ISO text', async () => {
  const query = `SELECT $1::int[], ARRAY['a,b', 'NULL', NULL], '\\x00ff'::bytea,
    ARRAY['0044-03-15 BC'::date], '2024-01-01 09:00+09'::timestamptz`;
  const rows: unknown[] = [];
  const source = createSqlSource({ url: server().url });
  source.addTopic('t', {
    query,
    parameters: [[1, null]],
    rowType: 'array',
    ignoredColumns: ['int4', 'array', 'bytea', 'timestamptz'],
    columnCalculators: { id: (row) => rows.push(row) },
  });
  await source.fetch(await openStore());
  expect(rows).toEqual([
    [
      [1, null],
      ['a,b', 'NULL', null],
      Buffer.of(0, 255),
      ['-000043-03-15'],
      '2024-01-01T00:00:00Z',
    ],
  ]);
});

it('says that a server which is down cannot be reached', async () => {
  await server().stop();
  onTestFinished(() => server().start());
  await expect(createSqlSource({ url: server().url }).testConnection()).rejects.toMatchObject({
    code: 'UNREACHABLE',
  });
});
