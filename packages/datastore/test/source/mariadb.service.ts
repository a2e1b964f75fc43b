import callbacks from 'mysql2';
import mysql, { type RowDataPacket } from 'mysql2/promise';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { startMariaDB, type MariaDBServer } from '../../../../scripts/services/mariadb';
import { createSqlSource } from '../../src';
import { describeDatabase } from './database-suite';
import { openStore } from './open-store';

let server: MariaDBServer;
beforeAll(async () => void (server = await startMariaDB()));
afterAll(() => server.remove());

async function run(sql: string) {
  const connection = await mysql.createConnection({ uri: server.url, multipleStatements: true });
  const [rows] = await connection.query<RowDataPacket[]>(sql).finally(() => connection.end());
  return rows;
}

const others = () =>
  run(`SELECT ID, STATE FROM information_schema.PROCESSLIST
    WHERE INFO IS NOT NULL AND ID <> CONNECTION_ID()`);
const vector = (type: 'int' | 'long' | 'double') => ({ type, vector: true });

describeDatabase({
  url: () => server.url,
  run,
  busy: async () => (await others()).map((row) => row.STATE),
  async dropBusy() {
    for (const { ID } of await others()) await run(`KILL ${ID}`);
  },
  numbers: (count) => `SELECT seq AS id FROM seq_1_to_${count}`,
  placeholder: '?',
  slow: 'SELECT SLEEP(600) AS id',
  states: { slow: 'User sleep', paused: 'Writing to net' },
  zoneless: 'DATETIME(3)',
  pool() {
    const pool = mysql.createPool({
      uri: server.url,
      connectionLimit: 1,
      timezone: '-03:00',
      decimalNumbers: true,
      nestTables: true,
      typeCast: (_, read) => `<${read()}>`,
    });
    pool.pool.on('connection', (each) => each.query("SET time_zone = '-07:00'"));
    onTestFinished(() => pool.end());
    const sql = 'SELECT @@time_zone, @@net_write_timeout, @@in_transaction';
    return { options: { mysql: pool }, settings: async () => (await pool.query(sql))[0] };
  },
  ways: {
    'a mariadb:// url': () => ({ url: server.url.replace('mysql', 'mariadb') }),
    options: () => ({ mysql: { uri: server.url, compress: true } }),
    'a supplier of connections': () => ({ mysql: () => mysql.createConnection(server.url) }),
    'a pool with callbacks'() {
      const pool = callbacks.createPool(server.url);
      onTestFinished(() => pool.promise().end());
      return { mysql: pool };
    },
  },
  values: [
    ['DATE', "'2024-03-31'", 'date', '2024-03-31T00:00:00.000Z'],
    ['DATETIME(6)', "'2024-03-10 02:30:00.000456'", 'datetime', '2024-03-10T02:30:00.000456Z'],
    ['DATETIME', "'2024-03-10'", 'datetime', '2024-03-10T00:00:00.000Z'],
    // The server's zone is +12:45.
    ['TIMESTAMP(3)', "'2024-01-01 12:00:00.5'", 'timestamp', '2023-12-31T23:15:00.500Z'],
    ['DATE', "'0000-00-00'", { type: 'date', nullable: true }, null],
    ['DATETIME(6)', "'0000-00-00'", { type: 'datetime', nullable: true }, null],
    ['TIMESTAMP', "'0000-00-00'", { type: 'timestamp', nullable: true }, null],
    ['TIME', "'-100:30:00'", 'string', '-100:30:00'],
    ['YEAR', '2024', 'int', 2024],
    ['BIGINT', '-9007199254740993', 'long', '-9007199254740993'],
    ['BIGINT UNSIGNED', '18446744073709551615', 'string', '18446744073709551615'],
    ['DECIMAL(18, 2)', '9999999999999999.99', 'decimal', '9999999999999999.99'],
    ['DECIMAL(40, 2)', '12.5', 'string', '12.50'],
    ['DECIMAL(9, 2)', 'NULL', { type: 'decimal', nullable: true }, null],
    ['DOUBLE', '0.30000000000000004', 'double', 0.30000000000000004],
    ['FLOAT', '0.1', 'double', 0.1],
    ['FLOAT', '16777216', 'double', 16_777_216],
    ['TINYINT(1)', '1', 'boolean', true],
    ['TINYINT(1)', '7', 'int', 7],
    ['BIT', "b'0'", 'boolean', false],
    ['BIT(64)', '9007199254740993', 'long', '9007199254740993'],
    ["ENUM('é', '🙂')", "'🙂'", 'string', '🙂'],
    ['JSON', `'{"é":9007199254740993}'`, 'string', '{"é":9007199254740993}'],
    ['JSON', "'[1, 9007199254740993]'", vector('long'), [1, '9007199254740993']],
    ['TEXT', "'[0.5,-1e3]'", vector('double'), [0.5, -1000]],
  ],
  misfits: [
    ['TINYINT(1)', '2', 'boolean'],
    ['DATE', "'2024-00-10'", 'date'],
    ['BIGINT UNSIGNED', '18446744073709551615', 'long'],
    ['JSON', "'[1, null]'", vector('int')],
    ['BLOB', "x'ff'", 'string'],
  ],
});

const load = async (query: string, url = server.url) =>
  createSqlSource({ url, topics: { t: { query } } }).fetch(await openStore());

it('reads the one result of a procedure, and refuses two or none', async () => {
  await run(`CREATE PROCEDURE one() SELECT 1 AS id;
    CREATE PROCEDURE two() BEGIN SELECT 1 AS id; SELECT 2 AS id; END`);
  expect(await load('CALL one()')).toMatchObject({ t: { published: 1 } });
  await expect(load('CALL two()')).rejects.toThrow('several results');
  await expect(load('DO 1')).rejects.toThrow('must be one that gives rows');
});

it('changes nothing in the database', async () => {
  await run('CREATE TABLE kept AS SELECT 1 AS id');
  await expect(load('DELETE FROM kept RETURNING id')).rejects.toThrow('READ ONLY');
});

it('keeps nothing when the server crashes midway, and then cannot reach it', async () => {
  const doomed = await startMariaDB();
  onTestFinished(() => doomed.remove());
  const datastore = await openStore();
  let crash: Promise<void> | undefined;
  const topics = { t: { query: 'SELECT seq AS id FROM seq_1_to_1000000000' } };
  const source = createSqlSource({ url: doomed.url, topics });
  const onProgress = ({ published }: { published: number }) => {
    if (published > 0) crash ??= doomed.remove();
  };
  await expect(source.fetch(datastore, { onProgress })).rejects.toMatchObject({
    code: 'UNREACHABLE',
    topic: 't',
  });
  await crash;
  expect(await datastore.count('t')).toBe(0);
  await expect(source.testConnection()).rejects.toMatchObject({ code: 'UNREACHABLE' });
});
