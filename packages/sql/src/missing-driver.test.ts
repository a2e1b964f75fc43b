import { expect, it, onTestFinished, vi } from 'vitest';
import {
  clickhouseProvider,
  duckdbProvider,
  duckdbWasmProvider,
  mysqlProvider,
  postgresProvider,
} from './index';

it.each([
  ['@duckdb/node-api', () => duckdbProvider({ files: {} })],
  ['@duckdb/duckdb-wasm', () => duckdbWasmProvider({ wasm: '/a.wasm', worker: '/a.js' })],
  ['pg', () => postgresProvider({ url: 'postgres://127.0.0.1/shop' })],
  ['mysql2', () => mysqlProvider({ url: 'mysql://127.0.0.1/shop' })],
  ['@clickhouse/client', () => clickhouseProvider({ url: 'http://127.0.0.1/shop' })],
])('says to install %s when it is missing', async (name, open) => {
  vi.doMock(name, () => Promise.reject(new Error('Cannot find package')));
  vi.stubGlobal('Worker', vi.fn());
  onTestFinished(() => {
    vi.doUnmock(name);
    vi.unstubAllGlobals();
  });
  await expect(open()).rejects.toMatchObject({
    code: 'MISSING_DRIVER',
    message: expect.stringContaining(`npm install ${name}`),
  });
});

it.each(['v1.2.1', 'v0.10.3'])(
  'refuses DuckDB %s, and names the version that it needs',
  async (version) => {
    vi.doMock('@duckdb/node-api', () => ({ version: () => version }));
    onTestFinished(() => vi.doUnmock('@duckdb/node-api'));
    await expect(duckdbProvider({ files: {} })).rejects.toMatchObject({
      code: 'MISSING_DRIVER',
      message: expect.stringContaining(`v1.2.2 or later, and found ${version}`),
    });
  },
);
