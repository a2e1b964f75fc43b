import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DuckDBInstance } from '@duckdb/node-api';
import { count, createEngine } from '@imkit/engine';
import { tableFromArrays, tableToIPC } from '@uwdata/flechette';
import { expect, test } from 'vitest';
import { readTable } from '.';

const columns = { tags: [['red', 'blue'], ['red'], [], null], sizes: [[1, 2], [1], [], null] };
const json = JSON.stringify(columns.tags.map((tags, i) => ({ tags, sizes: columns.sizes[i] })));

async function parquet(): Promise<Uint8Array> {
  const folder = await mkdtemp(join(tmpdir(), 'imkit-'));
  const path = join(folder, 'posts.parquet');
  const instance = await DuckDBInstance.create();
  const connection = await instance.connect();
  const rows = "(['red', 'blue'], [1, 2]), (['red'], [1]), ([], []), (NULL, NULL)";
  await connection.run(`COPY (FROM (VALUES ${rows}) AS posts (tags, sizes)) TO '${path}'`);
  connection.closeSync();
  instance.closeSync();
  return readFile(path).finally(() => rm(folder, { recursive: true }));
}

test.each([
  ['Parquet', parquet],
  ['Arrow', () => tableToIPC(tableFromArrays(columns), { format: 'file' })!],
  ['JSON', () => new TextEncoder().encode(json)],
])('the lists of a %s file group by element', async (_, bytesOf) => {
  const data = await readTable(await bytesOf());
  const fields = { tags: { list: true }, sizes: { list: true } };
  const engine = createEngine({ sources: { posts: { data, fields } } });
  const counts = async (groupBy: string) => {
    const { rows } = await engine.query({ source: 'posts', groupBy, measures: { n: count() } });
    return rows.map(Object.values);
  };
  expect(await counts('tags')).toEqual([
    ['blue', 1],
    ['red', 2],
    [null, 2],
  ]);
  expect(await counts('sizes')).toEqual([
    [1, 2],
    [2, 1],
    [null, 2],
  ]);
});
