import { expect, it, vi } from 'vitest';
import { openFirm, openWith, refused, serve, STAFF } from '../../test/firm';

const LEA = { id: 4, name: 'Lea', city: 'Nice', teamId: 20, salary: 35 };
const HIRE = { kind: 'insert', store: 'staff', rows: [LEA] };
const FIRE = { kind: 'delete', store: 'staff', where: { id: 2 } };
const update = (set: object, where: object = {}) => ({
  kind: 'update',
  store: 'staff',
  where,
  set,
});

it('applies operations in order, as one commit', async () => {
  const { ana, datastore } = serve(await openFirm());
  const listener = vi.fn();
  datastore.subscribe(listener);
  const { body } = await ana.edit([HIRE, update({ city: 'Rome' }, { teamId: 20 }), FIRE]);
  expect(body).toEqual({ counts: [1, 2, 1] });
  expect(await datastore.query('staff')).toEqual([
    STAFF[0],
    { ...STAFF[2], city: 'Rome' },
    { ...LEA, city: 'Rome' },
  ]);
  expect(listener).toHaveBeenCalledOnce();
});

it('applies none if one fails, and names that one', async () => {
  const { ana, datastore } = serve(await openFirm(), { maxOperations: 2 });
  const cases: [operation: object, status: number, code: string, words: string][] = [
    [
      { ...HIRE, rows: [LEA, { id: 5, salary: 'high' }] },
      400,
      'INVALID_ROW',
      'Row 1 of store "staff", field "salary"',
    ],
    [{ ...HIRE, rows: [{ id: 1 }] }, 409, 'DUPLICATE_KEY', 'id 1'],
    [update({ id: 1 }), 409, 'DUPLICATE_KEY', 'id 1'],
    [{ ...FIRE, store: 'teams' }, 403, 'UNAUTHORIZED', 'delete rows from "teams"'],
    [{ ...FIRE, store: 'team' }, 404, 'UNKNOWN_STORE', 'Did you mean "teams"?'],
    [{ ...FIRE, where: undefined }, 400, 'INVALID_REQUEST', 'where'],
  ];
  for (const [operation, status, code, words] of cases) {
    const answer = await ana.edit([FIRE, operation]);
    expect(answer).toMatchObject(refused(status, code, expect.stringContaining(words)));
    expect(answer.body.error.message).toContain('operations.1');
  }
  expect(await ana.edit([FIRE, FIRE, FIRE])).toMatchObject(refused(400, 'LIMIT_EXCEEDED'));
  expect(await datastore.query('staff')).toEqual(STAFF);
});

it('takes every core procedure, and custom ones', async () => {
  const datastore = await openWith(
    {
      stores: {
        staff: {
          fields: {
            a: 'string',
            b: 'string',
            c: 'string',
            n: 'int',
            seen: 'timestamp',
            paid: 'timestamp',
          },
        },
      },
      procedures: {
        $double: (field: string) => ({
          reads: [field],
          writes: [field],
          compute: (row) => ({ [field]: 2 * Number(row[field]) }),
        }),
      },
    },
    { staff: [{ n: 21 }] },
  );
  await datastore.updateBranch('main', { owners: ['ana'] });
  const { ana } = serve(datastore, { permissions: { stores: { staff: { writers: ['ana'] } } } });
  const before = new Date().toISOString();
  const set = {
    $set: { a: 'x' },
    $copy: { from: 'a', to: ['b'] },
    c: 'y',
    $currentDate: ['seen', 'paid'],
    $double: 'n',
  };
  expect((await ana.edit(update(set))).body).toEqual({ counts: [1] });
  const [row] = await datastore.query('staff');
  expect(row).toMatchObject({ a: 'x', b: 'x', c: 'y', n: 42, paid: row!.seen });
  expect(String(row!.seen) >= before).toBe(true);
});

it('needs the right to write a field, and every field for a whole row', async () => {
  const datastore = await openFirm({
    procedures: {
      $raise: () => ({ reads: [], writes: ['salary'], compute: () => ({ salary: 99 }) }),
    },
  });
  const fields = { salary: { readers: ['staff'], writers: ['hr'] } };
  const permissions = {
    stores: { staff: { writers: ['staff'], insert: true, delete: true, fields } },
  };
  const { ana, bo } = serve(datastore, { permissions });
  const copy = update({ $copy: { from: 'id', to: ['salary'] } });
  for (const operation of [HIRE, FIRE, update({ salary: 99 }), copy, update({ $raise: true })]) {
    expect(await bo.edit(operation)).toMatchObject(refused(403, 'UNAUTHORIZED'));
    expect((await ana.edit(operation)).status).toBe(200);
  }
  expect((await bo.edit(update({ city: 'Oslo' }, { salary: 99 }))).body).toEqual({ counts: [3] });
});

it('inserts and deletes only in a store that allows each', async () => {
  const datastore = await openFirm();
  const statuses = async (flags: object) => {
    const permissions = { stores: { staff: { writers: ['ana'], ...flags } } };
    const { ana } = serve(datastore, { permissions });
    return [(await ana.edit(HIRE)).status, (await ana.edit(FIRE)).status];
  };
  expect(await statuses({ insert: true })).toEqual([200, 403]);
  expect(await statuses({ delete: true })).toEqual([403, 200]);
});

it('refuses what a form on another site could post', async () => {
  const { handler, datastore } = serve(await openFirm(), { authenticate: () => 'ana' });
  const bodies = { 'branches/main/edit': { operations: [FIRE] }, branches: { name: 'x' } };
  for (const [path, body] of Object.entries(bodies)) {
    for (const type of [
      'text/plain',
      'text/plain; application/json',
      'application/x-www-form-urlencoded',
      'multipart/form-data',
    ]) {
      const init = {
        method: 'POST',
        headers: { 'content-type': type },
        body: JSON.stringify(body),
      };
      const response = await handler(new Request(`http://127.0.0.1/datastore/${path}`, init));
      expect(response.status).toBe(415);
    }
  }
  expect([await datastore.count('staff'), (await datastore.branches()).length]).toEqual([3, 1]);
});

it('gives up an edit that waits past the time limit, and never applies it', async () => {
  const { ana, datastore } = serve(await openFirm(), { maxQueryMs: 50 });
  let release = () => {};
  const gate = new Promise<void>((resolve) => (release = resolve));
  const blocker = datastore.transaction(() => gate);
  expect(await ana.edit(FIRE)).toMatchObject(refused(422, 'TIMEOUT'));
  release();
  await blocker;
  expect(await datastore.transaction((tx) => tx.count('staff'))).toBe(3);
});

it('answers an edit that was committed as done, however late', async () => {
  const datastore = await openFirm();
  const { ana } = serve(datastore, {
    hooks: [
      (next) => ({
        async edit(...given) {
          const result = await next.edit(...given);
          vi.advanceTimersByTime(60_000);
          return result;
        },
      }),
    ],
  });
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const answer = await ana.edit(FIRE).finally(() => vi.useRealTimers());
  expect(answer).toEqual({ status: 200, body: { counts: [1] } });
});
