import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { count, sum } from '@imkit/engine';
import { afterAll, describe, expect, it, onTestFinished } from 'vitest';
import { openDatabase, rowsOf } from '../../test/open-database';
import { duckdbProvider, type DuckDBProviderOptions } from './duckdb-provider';

const folder = await mkdtemp(join(tmpdir(), "imkit's files "));
afterAll(() => rm(folder, { recursive: true }));

async function open(options: DuckDBProviderOptions) {
  const provider = await duckdbProvider(options);
  onTestFinished(provider.close);
  return provider;
}

async function load(name: string, text: string) {
  await writeFile(join(folder, name), text);
  return open({ files: { t: join(folder, name) } });
}

describe('files', () => {
  it.each([
    ['a.csv', 'k,v\na,1\na,2\n'],
    ['a.TSV', 'k\tv\na\t1\na\t2\n'],
    ['a.json', '[{"k":"a","v":1},{"k":"a","v":2}]'],
    ['a.jsonl', '{"k":"a","v":1}\n{"k":"a","v":2}\n'],
  ])('loads %s', async (name, text) => {
    expect(
      await rowsOf(await load(name, text), { groupBy: 'k', measures: { v: sum('v') } }),
    ).toEqual([['a', 3]]);
  });

  it('loads the times of a JSON file as instants if they have a zone', async () => {
    const row = { 'a"t': '2024-03-01T01:00:00Z', local: '2024-03-01T01:00:00' };
    const provider = await load('times.json', JSON.stringify([row]));
    const fields = { 'a"t': { type: 'timestamp' }, local: { type: 'timestamp' } } as const;
    expect(
      await rowsOf(provider, { groupBy: Object.keys(row) }, { fields, timeZone: 'Asia/Tokyo' }),
    ).toEqual([['2024-03-01T01:00:00.000Z', '2024-02-29T16:00:00.000Z']]);
  });

  it('loads Parquet, and needs the file no longer', async () => {
    const path = join(folder, 'a.parquet');
    await openDatabase(`COPY (FROM range(4) r(v)) TO '${path.replaceAll("'", "''")}'`);
    const provider = await open({ files: { t: path } });
    await rm(path);
    expect(await rowsOf(provider, { measures: { v: sum('v') } })).toEqual([[6]]);
  });

  it("takes a CSV column's type from all of its rows", async () => {
    const provider = await load('late.csv', `v,zip\n${'1,12345\n'.repeat(30_000)}1.5,01234\n`);
    expect(await rowsOf(provider, { groupBy: 'zip', measures: { v: sum('v') } })).toEqual([
      ['01234', 1.5],
      ['12345', 30_000],
    ]);
  });

  it('keeps a CSV row that starts like a comment', async () => {
    const provider = await load('ranks.csv', 'rank,v\n#1,5\n2,6\n');
    expect(await rowsOf(provider, { measures: { n: count() } })).toEqual([[2]]);
  });

  it.each(['b,2,3', 'b'])('refuses a CSV file with the ragged row %s', async (row) => {
    await expect(load('ragged.csv', `k,v\na,1\n${row}\nc,4\n`)).rejects.toThrow(
      'do not all have as many fields',
    );
  });

  it('loads one CSV column whose name holds a comma', async () => {
    const provider = await load('one.csv', '"city, state"\nParis\n');
    expect(await rowsOf(provider, { groupBy: 'city, state' })).toEqual([['Paris']]);
  });

  it.each([
    ['absent.csv', /table "t" from ".*absent.csv".*No files found/],
    ['sheet.xlsx', /Give the path of a .parquet/],
  ])('says why it cannot load %s', async (name, message) => {
    await expect(open({ files: { t: join(folder, name) } })).rejects.toThrow(message);
  });
});

describe('a database file', () => {
  it('is read', async () => {
    const path = join(folder, 'sales.duckdb');
    await openDatabase(
      `ATTACH '${path.replaceAll("'", "''")}' AS db; CREATE TABLE db.t AS FROM range(3); DETACH db`,
    );
    expect(await rowsOf(await open({ path }), { measures: { n: count() } })).toEqual([[3]]);
  });

  it('is not created when its path is wrong', async () => {
    await expect(open({ path: join(folder, 'absent.duckdb') })).rejects.toThrow(
      'Cannot open the database',
    );
  });
});
