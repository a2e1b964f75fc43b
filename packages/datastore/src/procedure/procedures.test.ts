import { expect, it } from 'vitest';
import { failure, open } from '../../test/open';
import { parseSet, procedureFields, type Datastore, type StoreSet } from '..';

async function openPeople() {
  const datastore: Datastore = await open({
    stores: {
      t: {
        fields: {
          ...({
            id: 'int',
            name: 'string',
            alias: 'string',
            day: 'date',
            at: 'timestamp',
          } as const),
          nick: { type: 'string', nullable: true },
        },
        key: ['id'],
        indexes: [['name', 'alias']],
      },
    },
    procedures: {
      $forget: () => ({ name: null, nick: null }),
      $shout: (field: string) => ({
        reads: [field],
        writes: [field],
        compute: (row) => ({ [field]: String(row[field]).toUpperCase() }),
      }),
      $sneak: () => ({ reads: ['name'], writes: ['name'], compute: (row) => ({ alias: row.id }) }),
    },
  });
  await datastore.transaction((tx) =>
    tx.add('t', [
      { id: 1, name: 'ana' },
      { id: 2, name: 'bo' },
    ]),
  );
  const update = (set: StoreSet) => datastore.transaction((tx) => tx.update('t', { set }));
  return { datastore, update };
}

it.each<[StoreSet, StoreSet]>([
  [
    { $set: { name: 'x' }, alias: 'y' },
    { name: 'x', alias: 'y' },
  ],
  [
    { $copy: { from: 'name', to: ['alias', 'nick'] }, name: 'x' },
    { name: 'x', alias: 'ana', nick: 'ana' },
  ],
  [
    { name: 'x', $copy: { from: 'name', to: 'alias' } },
    { name: 'x', alias: 'x' },
  ],
  [{ $copy: { from: 'nick', to: 'name' } }, { name: 'N/A', alias: 'N/A' }],
  [
    { name: 'x', $forget: true },
    { name: 'N/A', alias: 'N/A' },
  ],
  [
    { name: 'x', $shout: 'name', $copy: { from: 'name', to: 'alias' } },
    { name: 'X', alias: 'X' },
  ],
])('applies %j in order, and keeps the index in step', async (set, where) => {
  const { datastore, update } = await openPeople();
  expect(await update(set)).toBe(2);
  expect((await datastore.query('t', { where }))[0]).toMatchObject({ id: 1, ...where });
});

it('gives every row and field the same current time', async () => {
  const { datastore, update } = await openPeople();
  const before = new Date().toISOString();
  await update({ $currentDate: ['day', 'at'] });
  const [first, second] = await datastore.query('t', { select: ['day', 'at'] });
  const at = String(first!.at);
  expect([before <= at, at <= new Date().toISOString()]).toEqual([true, true]);
  expect(second).toEqual({ at, day: `${at.slice(0, 10)}T00:00:00.000Z` });
});

it('refuses what it cannot apply, and lists the fields of what it can', async () => {
  const { datastore, update } = await openPeople();
  const refusals: [StoreSet, string, string][] = [
    [{}, 'INVALID_QUERY', 'something to set'],
    [{ $cpy: 1 }, 'UNKNOWN_OPERATION', '"$copy"?'],
    [{ name: 1 }, 'INVALID_VALUE', '"name"'],
    [{ id: null }, 'INVALID_QUERY', 'null'],
    [{ $copy: { from: 'id', to: 'name' } }, 'INVALID_QUERY', 'int and string'],
    [{ $currentDate: 'name' }, 'INVALID_QUERY', 'a date or a time'],
    [{ $sneak: true }, 'INVALID_ROW', 'list it in writes'],
  ];
  for (const [set, code, message] of refusals) {
    await expect(update(set)).rejects.toMatchObject(failure(code, message));
  }
  const set = { $shout: 'nick', $copy: { from: 'name', to: 'alias' }, $currentDate: 'at' };
  expect(procedureFields(parseSet(datastore.schema.stores[0]!, set, datastore.procedures))).toEqual(
    {
      reads: ['nick', 'name'],
      writes: ['nick', 'alias', 'at'],
    },
  );
});
