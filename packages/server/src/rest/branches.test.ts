import { expect, it } from 'vitest';
import { callerOf, engineOn, openFirm, refused, serve, type Caller } from '../../test/firm';
import { createHandler } from '..';

const MOVE = { kind: 'update', store: 'staff', where: {}, set: { city: 'Rome' } };
const FORBIDDEN = refused(403, 'UNAUTHORIZED');

const namesFor = async (user: Caller) =>
  (await user('GET /branches')).body.branches.map(({ name }: { name: string }) => name);
const inRome = async (user: Caller, branch: string) =>
  (await user.query('staff', { where: { city: 'Rome' } }, branch)).body.total;

it("keeps a new branch, and its edits, its creator's own", async () => {
  const { ana, bo } = serve(await openFirm());
  expect(await ana('POST /branches', { name: 'plan é?' })).toMatchObject({
    status: 201,
    body: { name: 'plan é?', parent: 'main', owners: ['ana'], readers: [], canEdit: true },
  });
  const plan = encodeURIComponent('plan é?');
  await ana.edit(MOVE, plan);
  expect([await inRome(ana, plan), await inRome(ana, 'main')]).toEqual([3, 0]);
  expect([await namesFor(ana), await namesFor(bo)]).toEqual([['main', 'plan é?'], ['main']]);
  expect((await ana(`DELETE /branches/${plan}`)).status).toBe(204);
  expect(await namesFor(ana)).toEqual(['main']);
});

it('lets a reader see who owns a branch and fork it, but change nothing', async () => {
  const { ana, bo } = serve(await openFirm());
  await ana('POST /branches', { name: 'plan' });
  await ana.edit(MOVE, 'plan');
  await ana('PATCH /branches/plan', { readers: ['staff'] });
  expect((await bo('GET /branches/plan')).body).toMatchObject({ owners: ['ana'], canEdit: false });
  expect(await bo.edit(MOVE, 'plan')).toMatchObject(FORBIDDEN);
  expect(await bo('PATCH /branches/plan', { owners: ['bo'] })).toMatchObject(FORBIDDEN);
  expect(await bo('DELETE /branches/plan')).toMatchObject(FORBIDDEN);
  await bo('POST /branches', { name: 'fork', parent: 'plan' });
  expect(await inRome(bo, 'fork')).toBe(3);

  await ana('PATCH /branches/plan', { readers: [] });
  expect((await bo('GET /branches/fork')).body.parent).toBeNull();
});

it('gives the owner of a branch no further right to stores, or to branches', async () => {
  const { ana, cy } = serve(await openFirm());
  await ana('POST /branches', { name: 'plan', owners: ['cy'] });
  expect(await cy.edit(MOVE, 'plan')).toMatchObject(refused(404, 'UNKNOWN_STORE'));
  const rename = { ...MOVE, store: 'teams', set: { title: '' } };
  expect(await cy.edit(rename, 'plan')).toMatchObject(FORBIDDEN);
  expect(await cy('DELETE /branches/plan')).toMatchObject(FORBIDDEN);
  expect(await cy('POST /branches', { name: 'mine' })).toMatchObject(FORBIDDEN);
});

it('lets whoever created a branch delete it, though they gave it away', async () => {
  const { ana, bo, datastore } = serve(await openFirm());
  await ana('POST /branches', { name: 'given', owners: ['cy'] });
  await ana('POST /branches', { name: 'passed' });
  await ana('PATCH /branches/passed', { owners: ['cy'] });
  const demoted = serve(datastore, { permissions: { branchCreators: [] } }).ana;
  for (const name of ['given', 'passed']) {
    for (const user of [bo, demoted])
      expect(await user(`DELETE /branches/${name}`)).toMatchObject(refused(404, 'UNKNOWN_BRANCH'));
    expect((await ana(`DELETE /branches/${name}`)).status).toBe(204);
  }
  expect(await datastore.branches()).toHaveLength(1);
});

it('answers for a hidden branch just as for a missing one', async () => {
  const { ana, bo } = serve(await openFirm());
  const scan = {
    table: 'staff',
    joins: [],
    where: [],
    groups: [],
    aggregates: [{ aggregation: 'count' }],
  };
  const attempts = async (name: string) => [
    await bo(`GET /branches/${name}`),
    await bo(`PATCH /branches/${name}`, { owners: ['bo'] }),
    await bo(`DELETE /branches/${name}`),
    await bo('POST /branches', { name: 'fork', parent: name }),
    await bo(`GET /branches/${name}/stores/staff/rows`),
    await bo.query('staff', {}, name),
    await bo.edit(MOVE, name),
    await bo.wire({ kind: 'scan', scan: { ...scan, branch: name } }),
  ];
  const missing = [...(await attempts('layoffs')), ...(await attempts('layoff'))];
  for (const answer of missing) expect(answer).toMatchObject(refused(404, 'UNKNOWN_BRANCH'));
  expect((await ana('POST /branches', { name: 'layoffs' })).status).toBe(201);
  expect([...(await attempts('layoffs')), ...(await attempts('layoff'))]).toEqual(missing);
});

it('refuses an edit whose branch changed hands while it waited', async () => {
  const { bo, datastore } = serve(await openFirm());
  let release = () => {};
  const gate = new Promise<void>((resolve) => (release = resolve));
  const waiting = [
    datastore.transaction(() => gate),
    datastore.updateBranch('main', { owners: ['ana'] }),
  ];
  const { branch } = datastore;
  datastore.branch = (name) => (release(), branch(name));
  expect(await bo.edit(MOVE)).toMatchObject(FORBIDDEN);
  await Promise.all(waiting);
});

it('refuses bad names and lists, a taken name and the loss of main', async () => {
  const { ana } = serve(await openFirm());
  for (const body of [
    { name: '' },
    { name: '..' },
    { name: 'a/b' },
    { name: 'x', owners: [] },
    { name: 'x', readers: 'bo' },
  ]) {
    expect(await ana('POST /branches', body)).toMatchObject(refused(400, 'INVALID_REQUEST'));
  }
  expect((await ana('POST /branches', { name: '%' })).body.error.message).toContain(
    'it needs a name of 1 to 100',
  );
  expect(await ana('POST /branches', { name: 'main' })).toMatchObject(
    refused(409, 'INVALID_BRANCH'),
  );
  expect(await ana('DELETE /branches/main')).toMatchObject(refused(400, 'INVALID_BRANCH'));
});

it('holds the number of branches to its limit, however many ask at once', async () => {
  const { ana, bo } = serve(await openFirm(), { maxBranches: 2 });
  const answers = await Promise.all(
    [ana, bo, ana, bo].map((user, i) => user('POST /branches', { name: `plan-${i}` })),
  );
  expect(answers.map(({ status }) => status).sort()).toEqual([201, 201, 409, 409]);
});

it('can open a public handler for writing on every branch but main', async () => {
  const datastore = await openFirm();
  await datastore.updateBranch('main', { owners: [], readers: [] });
  const permissions = { branchCreators: ['*'], stores: { staff: { writers: ['*'] } } };
  const engine = engineOn(datastore);
  const visitor = callerOf(createHandler({ engine, datastore, public: true, permissions }));
  expect((await visitor('POST /branches', { name: 'try' })).body.owners).toEqual(['*']);
  expect((await visitor.edit(MOVE, 'try')).body).toEqual({ counts: [3] });
  expect(await visitor.edit(MOVE)).toMatchObject(FORBIDDEN);
  expect(await visitor('PATCH /branches/main', { owners: ['*'] })).toMatchObject(FORBIDDEN);
  expect(await inRome(visitor, 'main')).toBe(0);
});
