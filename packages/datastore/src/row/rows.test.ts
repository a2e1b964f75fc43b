import { readTable } from '@imkit/files';
import { expect, it } from 'vitest';
import { EDGES, EVERY_TYPE } from '../../test/every-type';
import { failure, open } from '../../test/open';
import { RowError, type Datastore } from '..';

const openEveryType = (): Promise<Datastore> => open({ stores: { t: { fields: EVERY_TYPE } } });
const add = (datastore: Datastore, ...rows: object[]) =>
  datastore.transaction((tx) => tx.add('t', rows));

it('gives back the values at the edges of each type, and finds a row by each', async () => {
  const datastore = await openEveryType();
  await add(datastore, EDGES, {});
  for (const [field, value] of Object.entries(EDGES)) {
    expect(await datastore.query('t', { where: { [field]: value } })).toEqual([EDGES]);
    const $in = Array<unknown>(300).fill(value);
    expect(await datastore.count('t', { where: { [field]: { $in } } })).toBe(1);
  }
});

it('fills what a row lacks with the default of its type', async () => {
  const datastore = await openEveryType();
  await add(datastore, { text: null });
  const epoch = '1970-01-01T00:00:00.000Z';
  expect(await datastore.query('t')).toEqual([
    {
      ...{ text: 'N/A', flag: false, small: 0, big: 0, ratio: 0, price: 0 },
      ...{ day: epoch, clock: epoch, instant: epoch, history: [], counts: [], ids: [] },
    },
  ]);
});

it('keeps a null only in a nullable field', async () => {
  const fields = {
    own: { type: 'string', default: 'none' },
    free: { type: 'int', nullable: true },
    both: { type: 'int', nullable: true, default: 7 },
  } as const;
  const datastore = await open({ stores: { t: { fields } } });
  await add(datastore, {}, { own: null, free: null, both: null });
  expect(await datastore.query('t')).toEqual([
    { own: 'none', free: null, both: 7 },
    { own: 'none', free: null, both: null },
  ]);
});

it('takes dates, bigints, numerals and typed arrays', async () => {
  const datastore = await openEveryType();
  await add(datastore, {
    ...{ small: 3n, big: '12', ratio: '1.5', price: 0.07, day: new Date('2024-05-15') },
    ...{ instant: '2024-05-15T08:30+02:00', history: new Float32Array([0.5]) },
  });
  expect(await datastore.query('t')).toMatchObject([
    {
      ...{ small: 3, big: 12, ratio: 1.5, price: 0.07, day: '2024-05-15T00:00:00.000Z' },
      ...{ instant: '2024-05-15T06:30:00.000Z', history: [0.5] },
    },
  ]);
});

it('refuses a value that would change, and names its row and field', async () => {
  const datastore = await openEveryType();
  const bad = {
    text: [5, '\ud83d'],
    flag: [1],
    small: [1.5, 2 ** 31, '', true],
    big: [2 ** 53, 2n ** 63n],
    ratio: [NaN, Infinity, 2n ** 53n + 1n, '1e999'],
    price: [0.0001, 1e15],
    day: ['2024-02-30', '2024-05-15T08:00', 20240515],
    instant: [new Date(NaN), '2024-05-15T08:00:00.000000001Z'],
    history: [[1, null], '[1]'],
    txet: ['misspelt'],
  };
  for (const [field, values] of Object.entries(bad)) {
    for (const value of values) {
      const error = await add(datastore, {}, { [field]: value }).catch((error: unknown) => error);
      expect(error).toBeInstanceOf(RowError);
      expect(error).toMatchObject({ code: 'INVALID_ROW', store: 't', row: 1, field });
    }
  }
  await expect(add(datastore, [1])).rejects.toMatchObject(failure('INVALID_ROW', 'an object'));
  expect(await datastore.count('t')).toBe(0);
});

it('tells apart composite keys that differ in any one type, or in where a comma is', async () => {
  const { history, counts, ids, ...scalars } = EVERY_TYPE;
  const fields = { ...scalars, more: { type: 'string', nullable: true } } as const;
  const key = Object.keys(fields);
  const datastore: Datastore = await open({ stores: { t: { fields, key } } });
  const base = Object.fromEntries(
    Object.entries({ ...EDGES, more: null }).filter(([name]) => name in fields),
  );
  const changes = [
    ...[{}, { more: '' }, { text: 'a,', more: 'b' }, { text: 'a', more: ',b' }, { flag: false }],
    ...[{ small: 1 }, { big: 1 }, { ratio: 0.3 }, { price: 0.001 }, { price: 0.002 }],
    ...[{ day: '2024-01-01T00:00:00.000Z' }, { clock: '1969-12-31T23:59:59.999Z' }],
  ];
  const rows = changes.map((change) => ({ ...base, ...change }));
  await add(datastore, ...rows, ...rows);
  for (const row of rows) expect(await datastore.query('t', { where: row })).toEqual([row]);
  await expect(add(datastore, { ...base, small: undefined })).rejects.toMatchObject(
    failure('INVALID_ROW', 'part of the key'),
  );
});

it('keeps apart names that differ only in case, or that mean something to DuckDB', async () => {
  const names = ['a', 'A', 'x"y', 'x.y', 'rowid', 'imkit_added_by', 'constructor', '$1', 't', '\0'];
  const fields = Object.fromEntries(names.map((name) => [name, 'int' as const]));
  const store = { fields, key: ['A', 'rowid'], indexes: ['x"y'] };
  const stores = { t: store, T: store, 'found".t': store };
  const datastore: Datastore = await open({ stores });
  const row = (start: number) => Object.fromEntries(names.map((name, i) => [name, start + i]));
  await datastore.transaction(async (tx) => {
    for (const [i, name] of Object.keys(stores).entries()) await tx.add(name, [row(100 * i)]);
    await tx.update('T', { where: { 'x"y': 102, $1: 107 }, set: ({ a }) => ({ rowid: a }) });
    await tx.add('t', [{ A: 9, rowid: 9 }]);
  });
  expect(await datastore.get('T', { A: 101, rowid: 100 })).toEqual({ ...row(100), rowid: 100 });
  expect(await datastore.query('found".t')).toEqual([row(200)]);
  expect(await datastore.query('t', { select: ['constructor'] })).toEqual([
    { constructor: 6 },
    { constructor: 0 },
  ]);
});

it('adds a table from readTable', async () => {
  const datastore = await openEveryType();
  const addCsv = async (csv: string) => {
    const table = await readTable(new TextEncoder().encode(csv), { name: 't.csv' });
    await datastore.transaction((tx) => tx.add('t', table));
  };
  await addCsv('text,small,price,day\n75,1,1.25,2024-05-15\n,2,,2024-05-16\n');
  expect(await datastore.query('t', { select: ['text', 'small', 'price', 'day', 'big'] })).toEqual([
    { text: '75', small: 1, price: 1.25, day: '2024-05-15T00:00:00.000Z', big: 0 },
    { text: 'N/A', small: 2, price: 0, day: '2024-05-16T00:00:00.000Z', big: 0 },
  ]);
  await addCsv('small,ids\n3,"[9007199254740993, 1]"\n');
  expect(await datastore.query('t', { where: { small: 3 }, select: ['ids'] })).toEqual([
    { ids: ['9007199254740993', 1] },
  ]);
  await expect(addCsv('small,big\n1,1\n1,1\n1.5,1\n')).rejects.toMatchObject({
    row: 2,
    field: 'small',
  });
  await expect(addCsv('smal,big\n1,1\n')).rejects.toMatchObject(failure('INVALID_ROW', '"small"?'));
});
