import { expect, it } from 'vitest';
import { dialectForVersion } from './dialect';
import { mysqlProvider } from './mysql-provider';

const url = 'mysql://me:secret@127.0.0.1/shop';

it.each([
  [undefined, 'needs an object'],
  [{}, 'exactly one of url, connection and pool'],
  [{ url, connection: {} }, 'exactly one of url, connection and pool'],
  [{ url: 'postgres://me:secret@127.0.0.1/shop' }, 'a url such as'],
  [{ connection: url }, 'A connection string goes in url'],
  [{ pool: { query() {} } }, "a pool from mysql2's createPool"],
  [{ url, timeout: 0.5 }, 'a whole number of milliseconds'],
  [{ url, timout: 1 }, 'Did you mean "timeout"?'],
])('refuses the options %j', async (options, text) => {
  const error = await mysqlProvider(options as never).catch((each) => each);
  expect(error).toMatchObject({ code: 'INVALID_OPTION', message: expect.stringContaining(text) });
  expect(error.message).not.toContain('secret');
});

it.each([
  ['5.7.44-log', 'MySQL 5.7.44. Upgrade to version 8.0.17'],
  ['8.0.4', 'MySQL 8.0.4. Upgrade to version 8.0.17'],
  ['10.6.18-MariaDB', 'MariaDB 10.6.18. Upgrade to version 10.11'],
])('refuses the server version %s', (version, text) => {
  expect(() => dialectForVersion(version)).toThrow(text);
});

it.each([
  ['8.0.36-0ubuntu0.22.04.1', 'utf8mb4_0900_bin'],
  ['9.1.0', 'utf8mb4_0900_bin'],
  ['11.4.2-MariaDB-log', 'utf8mb4_nopad_bin'],
])('compares text on %s in %s', (version, collation) => {
  expect(dialectForVersion(version).binaryCollation('text')).toContain(collation);
});
