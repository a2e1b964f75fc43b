import { createEngine, ImkitError } from '@imkit/engine';
import { expect, it, vi } from 'vitest';
import { openFirm, refused, serve } from '../../test/firm';
import type { DatastoreHook } from './service';

const MOVE = { kind: 'update', store: 'staff', where: {}, set: { city: 'Rome' } };

it('calls hooks in their order around the service, on success and on failure', async () => {
  const log: string[] = [];
  const audit =
    (name: string): DatastoreHook<string> =>
    (next, { user }) => ({
      async edit(branch, operations) {
        log.push(`${name}: ${user} edits`);
        const result = next.edit(branch, operations);
        log.push(
          `${name}: ${await result.then(
            ({ counts }) => counts,
            ({ code }) => code,
          )}`,
        );
        return result;
      },
    });
  const { bo, cy } = serve(await openFirm(), { hooks: [audit('outer'), audit('inner')] });
  await bo.edit(MOVE);
  await bo('GET /stores');
  await cy.edit(MOVE);
  expect(log).toEqual([
    ...['outer: bo edits', 'inner: bo edits', 'inner: 3', 'outer: 3'],
    ...['outer: cy edits', 'inner: cy edits', 'inner: UNAUTHORIZED', 'outer: UNAUTHORIZED'],
  ]);
});

it('lets a hook turn a request down, and keeps its other errors from the client', async () => {
  const datastore = await openFirm();
  const onError = vi.fn();
  const answerTo = (error: Error) =>
    serve(datastore, { onError, hooks: [() => ({ edit: () => Promise.reject(error) })] }).ana.edit(
      MOVE,
    );
  expect(await answerTo(new ImkitError('UNAUTHORIZED', 'Not on Sundays.'))).toMatchObject(
    refused(403, 'UNAUTHORIZED', 'Not on Sundays.'),
  );
  expect(await answerTo(new ImkitError('INVALID_REQUEST', 'Give a reason.'))).toMatchObject(
    refused(400, 'INVALID_REQUEST', 'Give a reason.'),
  );
  expect(await answerTo(new Error('db:5432'))).toMatchObject(
    refused(500, 'PROVIDER_FAILED', expect.not.stringContaining('5432')),
  );
  expect(onError).toHaveBeenCalledOnce();
});

it('lets a hook add conditions, even on a hidden field, and filter results', async () => {
  const restrictions = [{ salary: { $lt: 45 } }];
  const hook: DatastoreHook = (next) => ({
    query: (branch, store, query) => next.query(branch, store, { ...query, restrictions }),
    edit: (branch, operations) =>
      next.edit(
        branch,
        operations.map((each) => ({ ...each, restrictions })),
      ),
    stores: async () => (await next.stores()).filter(({ name }) => name !== 'teams'),
  });
  const { ana, bo, datastore } = serve(await openFirm(), {
    hooks: [hook],
    engine: createEngine({ sources: {} }),
  });
  const where = { $or: [{ id: 1 }, { id: 2 }] };
  expect((await bo.query('staff', { where, select: ['id'] })).body).toMatchObject({
    rows: [{ id: 2 }],
    total: 1,
  });
  expect((await bo.edit(MOVE)).body.counts).toEqual([2]);
  expect((await ana.edit({ kind: 'delete', store: 'staff', where: {} })).body.counts).toEqual([2]);
  expect(await datastore.query('staff')).toMatchObject([{ id: 1, city: 'Paris' }]);
  expect((await bo('GET /stores/teams')).status).toBe(404);
});

it('fails, rather than let a request past, when a hook is faulty', async () => {
  const datastore = await openFirm();
  const faulty: [hook: DatastoreHook, words: string][] = [
    [() => ({ querry: () => undefined }) as never, 'Did you mean "query"?'],
    [(async () => ({})) as never, 'Return a plain object'],
    [
      (next) => ({
        query: (branch, store) => next.query(branch, store, { restrictions: [{ salery: 1 }] }),
      }),
      'bad restrictions',
    ],
  ];
  for (const [hook, words] of faulty) {
    const onError = vi.fn();
    const { bo } = serve(datastore, { hooks: [hook], onError });
    expect(await bo.query('staff')).toMatchObject(refused(500, 'PROVIDER_FAILED'));
    expect(onError.mock.calls[0]![0].message).toContain(words);
  }
});
