import { expect, it } from 'vitest';
import { callerOf, engineOn, openFirm, refused, serve, type Caller } from '../../test/firm';
import { createHandler, type StoreView } from '..';

/** For each store, its fields with a star on those that can be updated, and the flags that hold. */
async function outline(user: Caller) {
  const stores: StoreView[] = (await user('GET /stores')).body.stores;
  const lines = stores.map(({ name, fields, ...flags }) => {
    const names = fields.map((field) => field.name + (field.canUpdate ? '*' : ''));
    const held = Object.entries(flags).flatMap(([flag, value]) => (value === true ? flag : []));
    return [name, [...names, ...held].join(' ')];
  });
  return Object.fromEntries(lines);
}

it('shows each user their own stores, fields and rights', async () => {
  const { ana, bo, cy } = serve(await openFirm());
  expect(await outline(ana)).toEqual({
    staff: 'id* name* city* teamId* salary* canEdit canInsert canUpdate canDelete',
    teams: 'id title',
  });
  expect(await outline(bo)).toEqual({
    staff: 'id* name* city* teamId* canEdit canUpdate',
    teams: 'id title',
  });
  expect(await outline(cy)).toEqual({ teams: 'id title' });
  expect((await cy('GET /stores/teams')).body).toMatchObject({
    key: ['id'],
    fields: [
      { type: 'int', nullable: false, vector: false },
      { type: 'string', default: 'N/A' },
    ],
  });
  expect(await cy('GET /stores/staff')).toMatchObject(
    refused(404, 'UNKNOWN_STORE', 'Unknown store "staff". Did you mean "teams"?'),
  );
});

it("lets a field's lists replace the store's, by name or by role", async () => {
  const fields = { id: { readers: ['hr'] }, salary: { writers: ['cy'] } };
  const staff = { readers: ['bo'], writers: ['hr'], insert: true, fields };
  const { ana, bo, cy } = serve(await openFirm(), { permissions: { stores: { staff } } });
  expect(await outline(ana)).toEqual({ staff: 'id name* city* teamId* canEdit canUpdate' });
  expect(await outline(bo)).toEqual({ staff: 'name city teamId' });
  expect(await outline(cy)).toEqual({ staff: 'salary* canEdit canUpdate' });
  expect((await bo('GET /stores/staff')).body.key).toEqual([]);
});

it.each([
  ['staff', 'teamId'],
  ['teams', 'id'],
])('hides a reference from those who cannot read %s.%s', async (store, field) => {
  const all = { readers: ['*'] };
  const guarded = { ...all, fields: { [field]: { readers: ['hr'] } } };
  const permissions = { stores: { staff: all, teams: all, [store]: guarded } };
  const { ana, bo } = serve(await openFirm(), { permissions });
  expect((await ana('GET /references')).body.references).toEqual([
    { name: 'team', from: 'staff', to: 'teams', on: { teamId: 'id' } },
  ]);
  expect((await bo('GET /references')).body.references).toEqual([]);
});

it('lets everyone read and nobody write, until permissions say otherwise', async () => {
  const datastore = await openFirm();
  await datastore.updateBranch('main', { owners: ['*'] });
  const visitor = callerOf(createHandler({ engine: engineOn(datastore), datastore, public: true }));
  expect(await outline(visitor)).toEqual({
    staff: 'id name city teamId salary',
    teams: 'id title',
  });
  for (const answer of [
    await visitor.edit({ kind: 'insert', store: 'teams', rows: [{ id: 30 }] }),
    await visitor.edit({ kind: 'update', store: 'teams', where: {}, set: { title: '' } }),
    await visitor.edit({ kind: 'delete', store: 'teams', where: {} }),
    await visitor('POST /branches', { name: 'mine' }),
    await visitor('PATCH /branches/main', { readers: [] }),
  ]) {
    expect(answer).toMatchObject(refused(403, 'UNAUTHORIZED'));
  }
});

it('refuses permissions that would not guard what they were meant to', async () => {
  const datastore = await openFirm();
  const given = (options: object) => () => serve(datastore, options);
  const stores = (each: object) => given({ permissions: { stores: each } });
  expect(stores({ staf: {} })).toThrow(
    'Unknown store "staf" in permissions.stores. Did you mean "staff"?',
  );
  expect(stores({ staff: { fields: { salery: {} } } })).toThrow('Did you mean "salary"?');
  expect(stores({ staff: { field: {} } })).toThrow('Did you mean "fields"?');
  expect(stores({ staff: { readers: 'hr' } })).toThrow('staff.readers is "hr". Give an array');
  expect(stores({ staff: { fields: { salary: ['hr'] } } })).toThrow('Give an object');
  expect(given({ identify: undefined })).toThrow('it needs identify');
  expect(given({ datastore: undefined })).toThrow('needs a datastore');
  expect(given({ hooks: [{}] })).toThrow('hooks must be an array of functions');
});

it('fails a request whose user has no proper identity', async () => {
  const errors: unknown[] = [];
  const identify = () => ({ name: 'bo', roles: 'hr' }) as never;
  const { bo } = serve(await openFirm(), { identify, onError: (error) => errors.push(error) });
  expect(await bo('GET /stores')).toMatchObject(refused(500, 'PROVIDER_FAILED'));
  expect(errors).toMatchObject([{ message: expect.stringContaining('identify gave') }]);
});
