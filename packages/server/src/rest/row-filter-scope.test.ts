import type { Datastore, StoreDescription } from '@imkit/datastore';
import { createEngine, filter, ImkitError, not, or, type Where } from '@imkit/engine';
import { expect, it } from 'vitest';
import { engineOn, openFirm, openWith, refused, serve, STAFF, type Caller } from '../../test/firm';

const ALL = { writers: ['*'], insert: true, delete: true };
const FORBIDDEN = refused(403, 'UNAUTHORIZED');
const IN_PARIS = { staff: [filter('city').in('Paris')] };

/** Serves a datastore in which only Bo has row filters, given by source. */
function serveBo(
  datastore: Datastore,
  filters: Record<string, Where[]>,
  engine = engineOn(datastore),
) {
  const stores = Object.fromEntries(datastore.schema.stores.map(({ name }) => [name, ALL]));
  return serve(datastore, {
    engine,
    permissions: { stores, branchCreators: ['*'] },
    restRowFilters: true,
    rowFilters: (user, source) => (user === 'bo' && filters[source]) || [],
  });
}

const idsOf = async (user: Caller, query = {}, branch = 'main') =>
  (await user.query('staff', query, branch)).body.rows.map(({ id }: { id: number }) => id);
const insert = (...rows: object[]) => ({ kind: 'insert', store: 'staff', rows });
const update = (where: object, set: object) => ({ kind: 'update', store: 'staff', where, set });
const remove = (where: object) => ({ kind: 'delete', store: 'staff', where });

it('serves a user their own rows: by key, in pages, in totals and on branches', async () => {
  const { ana, bo } = serveBo(await openFirm(), IN_PARIS);
  expect([await idsOf(ana), await idsOf(bo)]).toEqual([
    [1, 2, 3],
    [1, 3],
  ]);
  expect((await bo.query('staff', { where: { id: 2 } })).body).toMatchObject({
    rows: [],
    total: 0,
  });
  expect(await idsOf(bo, { where: { id: { $in: [2, 3] } } })).toEqual([3]);
  expect(await idsOf(bo, { where: { $or: [{ city: 'Lyon' }, { id: 1 }] } })).toEqual([1]);
  const page = await bo('GET /branches/main/stores/staff/rows?select=id&orderBy=salary&limit=1');
  expect(page.body).toEqual({ rows: [{ id: 3 }], total: 2, nextOffset: 1 });
  expect((await bo.query('staff', { offset: 9 })).body.total).toBe(2);
  expect((await bo('GET /stores/staff')).body.canEdit).toBe(true);
  expect((await bo('GET /references')).body.references).toHaveLength(1);
  expect(await bo.query('staff', { scope: [] })).toMatchObject(refused(400, 'INVALID_REQUEST'));

  await bo('POST /branches', { name: 'mine', readers: ['ana'] });
  expect((await bo.edit(remove({}), 'mine')).body).toEqual({ counts: [2] });
  expect([await idsOf(ana, {}, 'mine'), await idsOf(bo, {}, 'mine')]).toEqual([[2], []]);
});

it('applies each kind of filter, and those of every source and join', async () => {
  const datastore = await openFirm();
  const inner = { staff: { joins: { teams: { type: 'inner', on: { teamId: 'id' } } } } } as const;
  const cases: [Record<string, Where[]>, number[], object?][] = [
    [{ staff: [or(filter('salary').gt(45), filter('name').like('J%'))] }, [1, 2]],
    [{ staff: [not(filter('city').in("Lyon's", 'Lyon'))] }, [1, 3]],
    [{ staff: [filter('team.title').in('Sales')] }, [1, 2]],
    [{ staff: [filter('team.title').in('Sales')], teams: [filter('id').in(20)] }, []],
    [{ ...IN_PARIS, pay: [filter('salary').lt(45)] }, [3], { pay: { table: 'staff' } }],
    [{ teams: [filter('id').in(20)] }, [3], inner],
  ];
  for (const [filters, ids, sources] of cases) {
    const { bo } = serveBo(datastore, filters, engineOn(datastore, { ...sources }));
    expect(await idsOf(bo)).toEqual(ids);
  }
});

it('updates and deletes only own rows, and undoes an edit that moves one out', async () => {
  const procedures = {
    $move: (city: string) => ({ reads: [], writes: ['city'], compute: () => ({ city }) }),
  };
  const { bo, datastore } = serveBo(await openFirm({ procedures }), IN_PARIS);
  for (const set of [{ city: 'Lyon' }, { $copy: { from: 'name', to: 'city' } }, { $move: 'Rome' }])
    expect(await bo.edit([remove({ id: 3 }), update({ id: 1 }, set)])).toMatchObject(FORBIDDEN);
  expect(await bo.edit(update({ id: 1 }, { id: 2 }))).toMatchObject(refused(409, 'DUPLICATE_KEY'));
  const onHidden = [update({ id: 2 }, { city: 'Paris' }), remove({ id: 2 })];
  expect((await bo.edit(onHidden)).body).toEqual({ counts: [0, 0] });
  expect(await datastore.query('staff')).toEqual(STAFF);

  const edit = [insert({ id: 4, city: 'Paris' }), update({}, { salary: 1 }), remove({ id: 3 })];
  expect((await bo.edit(edit)).body).toEqual({ counts: [1, 3, 1] });
  expect(await datastore.query('staff', { select: ['id', 'salary'] })).toEqual([
    { id: 1, salary: 1 },
    { id: 2, salary: 30 },
    { id: 4, salary: 1 },
  ]);
});

async function openStaff(description: Omit<StoreDescription, 'fields'>) {
  const fields = { id: 'int', name: 'string', city: { type: 'string', nullable: true } } as const;
  const rows = STAFF.map(({ id, name, city }) => ({ id, name, city }));
  const datastore = await openWith(
    { stores: { staff: { fields, ...description } } },
    { staff: rows },
  );
  await datastore.updateBranch('main', { owners: ['*'] });
  return { ...serveBo(datastore, IN_PARIS), rows };
}

it.each<StoreDescription['onDuplicate']>([
  'replace',
  'keep',
  'throw',
  (row, previous) => ({ ...row, name: previous.name! }),
])(
  'lets no insert take a hidden key or add a hidden row, with onDuplicate %s',
  async (onDuplicate) => {
    const { bo, datastore, rows } = await openStaff({ key: ['id'], onDuplicate });
    const taken = await bo.edit(insert({ id: 4, city: 'Paris' }, { id: 2, city: 'Paris' }));
    expect(taken).toMatchObject(FORBIDDEN);
    for (const row of [{ id: 4, city: 'Lyon' }, { id: 1, city: 'Lyon' }, { id: 4 }])
      expect(await bo.edit(insert(row))).toEqual(taken);
    expect(await datastore.query('staff')).toEqual(rows);
    const own = await bo.edit(insert({ id: 1, city: 'Paris' }));
    expect(own.status).toBe(onDuplicate === 'throw' ? 409 : 200);
  },
);

it('checks the row that a duplicate handler gives, and rows with no key', async () => {
  const moving = await openStaff({ key: ['id'], onDuplicate: (row) => ({ ...row, city: 'Rome' }) });
  expect(await moving.bo.edit(insert({ id: 1, city: 'Paris' }))).toMatchObject(FORBIDDEN);
  const { bo } = await openStaff({});
  expect(await bo.edit(insert({ id: 2, city: 'Lyon' }))).toMatchObject(FORBIDDEN);
  await bo.edit(insert({ id: 2, city: 'Paris' }));
  expect(await idsOf(bo)).toEqual([1, 3, 2]);
});

it('does not tell whether a key exists, if the key includes the filtered field', async () => {
  const { bo } = await openStaff({ key: ['city', 'id'], onDuplicate: 'throw' });
  const probe = async (id: number) => [
    await bo.edit(insert({ id, city: 'Lyon' }, { id: 1, city: 'Paris' })),
    await bo.edit(update({ id: 1 }, { id, city: 'Lyon' })),
  ];
  const present = await probe(2);
  expect(present).toMatchObject([FORBIDDEN, FORBIDDEN]);
  expect(await probe(9)).toEqual(present);
});

it("follows a reference on the request's branch, and keeps its target read-only", async () => {
  const { bo, datastore } = serveBo(await openFirm(), {
    staff: [filter('team.title').in('Legal')],
  });
  expect(await bo.edit(update({}, { teamId: 10 }))).toMatchObject(FORBIDDEN);
  expect(await bo.edit(insert({ id: 4, teamId: 99 }))).toMatchObject(FORBIDDEN);
  expect((await bo.edit(insert({ id: 4, teamId: 20 }))).status).toBe(200);
  expect(await bo.edit({ ...update({}, { title: 'Legal' }), store: 'teams' })).toMatchObject(
    FORBIDDEN,
  );
  await bo('POST /branches', { name: 'merged' });
  await datastore
    .branch('merged')
    .transaction((tx) => tx.update('teams', { set: { title: 'Legal' } }));
  expect([await idsOf(bo), await idsOf(bo, {}, 'merged')]).toEqual([
    [3, 4],
    [1, 2, 3, 4],
  ]);
});

it('still closes a store that is denied or is no source, and needs rowFilters', async () => {
  const datastore = await openFirm();
  const { bo } = serve(datastore, {
    engine: createEngine({ sources: { staff: { provider: datastore } } }),
    restRowFilters: true,
    rowFilters() {
      throw new ImkitError('UNAUTHORIZED', 'No.');
    },
  });
  expect((await bo('GET /stores')).body.stores).toEqual([]);
  for (const store of ['staff', 'teams']) expect(await bo.query(store)).toMatchObject(FORBIDDEN);
  expect(() => serve(datastore, { restRowFilters: true })).toThrow(
    'needs a datastore and rowFilters',
  );
});
