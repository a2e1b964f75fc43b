import { inspect } from 'node:util';
import pg from 'pg';
import { expect, it, onTestFinished, vi } from 'vitest';
import { openStore } from '../../test/source/open-store';
import { mysqlCursors } from './mysql/cursor';
import { createSqlSource } from './sql-source';

const rows = [{ id: 1 }];

it.each<[unknown, string]>([
  [{ poolsize: 2 }, 'Did you mean "poolSize"?'],
  [{ poolSize: 0 }, 'poolSize of createSqlSource must be a whole number above 0'],
  [{ url: 'postgres://127.0.0.1/a', mysql: {} }, 'only one of url, postgres and mysql'],
  [{ postgres: new pg.Client() }, 'a postgres pool, or a function'],
  [{ topics: { t: {} } }, 'exactly one of query and rows'],
  [{ topics: { t: { query: 'SELECT 1' } } }, 'needs a source with url, postgres or mysql'],
  [{ topics: { t: { rows, appendThread: 2 } } }, 'Did you mean "appendThreads"?'],
  [{ topics: { t: { rows, fetchSize: '1; SELECT 2' } } }, 'fetchSize of topic "t" must be'],
  [{ topics: { t: { rows, fetchSize: 50, queueSize: 20 } } }, 'Make it 50 or more'],
  [{ topics: { t: { rows, parameters: [undefined] } } }, 'parameters of topic "t" must be'],
])('refuses bad options: %#', (options, message) => {
  expect(() => createSqlSource(options as never)).toThrow(
    expect.objectContaining({ code: 'INVALID_OPTION', message: expect.stringContaining(message) }),
  );
});

it('refuses a topic that it lacks or already has, and a target that is none', async () => {
  const source = createSqlSource({ topics: { sales: { rows } } });
  const datastore = await openStore();
  await expect(source.fetch(datastore, { topics: ['sale'] })).rejects.toThrow('mean "sales"?');
  await expect(source.fetch(datastore, { parameters: { sale: [] } })).rejects.toThrow('"sale"');
  await expect(source.fetch({} as never)).rejects.toThrow('needs a datastore');
  expect(() => source.addTopic('sales', { rows })).toThrow('already a topic "sales"');
});

it.each([
  { url: 'oracle://reader:hunter2@127.0.0.1/shop' },
  { url: 'postgres://reader:hunter#2@127.0.0.1/shop' },
  { url: 'postgres://reader:hunter2@127.0.0.1:port/shop' },
  { url: 'mysql://reader:hunter/2@127.0.0.1/shop' },
  { url: 'mysql://reader:hunter2@127.0.0.1:port/shop' },
  { mysql: 'mysql://reader:hunter2@127.0.0.1/shop' as never },
])('refuses %j with an error that can be logged without its password', async (options) => {
  const error = await (async () => createSqlSource(options).testConnection())().catch((e) => e);
  expect(error).toMatchObject({ code: 'INVALID_OPTION' });
  expect(inspect(error, { depth: null })).not.toContain('hunter');
});

it.each([
  ['pg', 'postgres://127.0.0.1/shop'],
  ['mysql2', 'mysql://127.0.0.1/shop'],
])('says to install %s when it is missing', async (name, url) => {
  vi.doMock(name, () => Promise.reject(new Error('Cannot find package')));
  onTestFinished(() => vi.doUnmock(name));
  await expect(createSqlSource({ url }).testConnection()).rejects.toMatchObject({
    code: 'MISSING_DRIVER',
    message: expect.stringContaining(`npm install ${name}`),
  });
});

it('refuses a list as a parameter for MySQL, before it takes a connection', async () => {
  const cursor = mysqlCursors(() => expect.unreachable())({
    query: 'SELECT id FROM t WHERE id IN (?)',
    parameters: [[1, 2]],
    fetchSize: 1,
    signal: new AbortController().signal,
  });
  await expect(cursor.next()).rejects.toMatchObject({
    code: 'INVALID_QUERY',
    message: expect.stringContaining('a ? for each value'),
  });
});
