import type { Datastore } from '@imkit/datastore';
import { filter } from '@imkit/engine';
import { expect, it, onTestFinished, vi } from 'vitest';
import { follow } from '../../test/changes';
import { openFirm, serve } from '../../test/firm';
import type { Handler } from '..';

const subscribeAs = (handler: Handler, user: string) =>
  follow((init) => handler(new Request('http://127.0.0.1/api', init)), user);

let edits = 0;
const touch = (datastore: Datastore, branch: string, store: string) =>
  datastore.branch(branch).transaction((tx) => tx.add(store, [{ id: 100 + edits++ }]));
const until = (isDone: () => boolean) => vi.waitUntil(isDone, { timeout: 10_000, interval: 10 });

it('notifies each user only of the sources and branches that they may read', async () => {
  const { handler, datastore } = serve(await openFirm());
  await datastore.createBranch('plan', { owners: ['ana'] });
  await datastore.createBranch('last', { readers: ['*'] });
  const users = await Promise.all(['ana', 'bo', 'cy'].map((user) => subscribeAs(handler, user)));
  await touch(datastore, 'plan', 'staff');
  await touch(datastore, 'main', 'staff');
  await touch(datastore, 'last', 'teams');
  await until(() => users.every(({ received }) => received.at(-1)?.startsWith('last')));
  expect(users.map(({ received }) => received)).toEqual([
    ['plan: staff', 'main: staff', 'last: teams', 'last: staff (team.id,team.title)'],
    ['main: staff', 'last: teams', 'last: staff (team.id,team.title)'],
    ['last: teams'],
  ]);
});

it('keeps quiet about a hidden store that a source references, unless row filters test it', async () => {
  const { handler, datastore } = serve(await openFirm(), {
    permissions: { stores: { staff: { readers: ['*'] }, teams: { readers: ['hr'] } } },
    rowFilters: (user, source) =>
      user === 'cy' && source === 'staff' ? [filter('team.title').in('Legal')] : [],
  });
  await datastore.createBranch('last', { readers: ['*'] });
  const users = await Promise.all(['ana', 'bo', 'cy'].map((user) => subscribeAs(handler, user)));
  await touch(datastore, 'main', 'teams');
  await touch(datastore, 'last', 'staff');
  await until(() => users.every(({ received }) => received.at(-1)?.startsWith('last')));
  expect(users.map(({ received }) => received)).toEqual([
    ['main: teams', 'main: staff (team.id,team.title)', 'last: staff'],
    ['last: staff'],
    ['main: staff', 'last: staff'],
  ]);
});

it('names no hidden field among the columns that changed', async () => {
  const teams = { readers: ['*'], fields: { title: { readers: ['hr'] } } };
  const permissions = { stores: { staff: { readers: ['*'] }, teams } };
  const { handler, datastore } = serve(await openFirm(), { permissions });
  const { received } = await subscribeAs(handler, 'bo');
  await touch(datastore, 'main', 'teams');
  await until(() => received.length === 2);
  expect(received).toEqual(['main: teams', 'main: staff (team.id)']);
});

it('notifies a reader once that a branch was closed to them or deleted', async () => {
  const { handler, datastore } = serve(await openFirm());
  for (const name of ['closed', 'deleted']) await datastore.createBranch(name, { readers: ['cy'] });
  const { received } = await subscribeAs(handler, 'cy');
  await datastore.updateBranch('closed', { readers: [] });
  await datastore.deleteBranch('deleted');
  await until(() => received.length === 2);
  await touch(datastore, 'closed', 'teams');
  await datastore.createBranch('deleted', { owners: ['ana'] });
  await touch(datastore, 'main', 'teams');
  await until(() => received.length > 2);
  expect(received).toEqual(['closed: teams', 'deleted: teams', 'main: teams']);
});

it('ends the stream of a user who has signed out', async () => {
  vi.useFakeTimers({ toFake: ['Date'], shouldAdvanceTime: true });
  onTestFinished(() => void vi.useRealTimers());
  let user: string | null = 'ana';
  const { handler, datastore } = serve(await openFirm(), { authenticate: () => user });
  const { received, ended } = await subscribeAs(handler, '');
  user = null;
  vi.setSystemTime(Date.now() + 120_000);
  await touch(datastore, 'main', 'staff');
  await ended;
  expect(received).toEqual([]);
});
