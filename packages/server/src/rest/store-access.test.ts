import { filter, ImkitError, createEngine } from '@imkit/engine';
import { expect, it } from 'vitest';
import { engineOn, openFirm, refused, serve, type Caller } from '../../test/firm';

const ALL = { writers: ['*'], insert: true, delete: true };
const permissions = { stores: { staff: ALL, teams: ALL }, branchCreators: ['*'] };
const CLOSED = refused(403, 'UNAUTHORIZED', expect.stringContaining('rowFilters'));

const editable = async (user: Caller) =>
  Object.fromEntries(
    (await user('GET /stores')).body.stores.map((store: { name: string; canEdit: boolean }) => [
      store.name,
      store.canEdit,
    ]),
  );

it('closes a store to a user whose rows in it are filtered, or who is denied it', async () => {
  const { ana, bo, cy } = serve(await openFirm(), {
    permissions,
    rowFilters(user, source) {
      if (user === 'ana' || source !== 'staff') return [];
      if (user === 'cy') throw new ImkitError('UNAUTHORIZED', 'Staff only.');
      return [filter('city').in('Lyon')];
    },
  });
  expect((await ana.query('staff')).body.total).toBe(3);
  for (const user of [bo, cy]) {
    expect(await editable(user)).toEqual({ teams: true });
    expect((await user('GET /references')).body.references).toEqual([]);
    expect(await user.query('staff')).toMatchObject(CLOSED);
  }
  expect(await bo.edit({ kind: 'delete', store: 'staff', where: {} })).toMatchObject(CLOSED);
});

it('keeps a user from writing the store that their filters test, even on their own branch', async () => {
  const { ana, bo } = serve(await openFirm(), {
    permissions,
    rowFilters: (user, source) =>
      user === 'bo' && source === 'staff' ? [filter('team.title').in('Legal')] : [],
  });
  expect([await editable(ana), await editable(bo)]).toEqual([
    { staff: true, teams: true },
    { teams: false },
  ]);
  await bo('POST /branches', { name: 'mine' });
  const widen = { kind: 'update', store: 'teams', where: {}, set: { title: 'Legal' } };
  expect(await bo.edit(widen, 'mine')).toMatchObject(refused(403, 'UNAUTHORIZED'));
});

it('closes a store whose rows an inner join to a filtered one narrows', async () => {
  const datastore = await openFirm();
  const { ana, bo } = serve(datastore, {
    permissions,
    engine: engineOn(datastore, {
      staff: { joins: { teams: { type: 'inner', on: { teamId: 'id' } } } },
    }),
    rowFilters: (user, source) =>
      user === 'bo' && source === 'teams' ? [filter('id').in(20)] : [],
  });
  expect([await editable(ana), await editable(bo)]).toEqual([{ staff: true, teams: true }, {}]);
});

it('closes a store that is no source, since no filter says who sees its rows', async () => {
  const datastore = await openFirm();
  const engine = createEngine({ sources: { staff: { provider: datastore } } });
  const filtered = serve(datastore, { permissions, engine, rowFilters: () => [] });
  expect(await filtered.ana.query('teams')).toMatchObject(CLOSED);
  expect((await serve(datastore, { permissions, engine }).ana.query('teams')).body.total).toBe(2);
});
