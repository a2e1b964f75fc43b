import { expect, it } from 'vitest';
import { openFirm, openWith, refused, serve } from '../../test/firm';
import { regexSize } from './regex-size';

const exceeds = (limit: string, status = 400) =>
  refused(status, 'LIMIT_EXCEEDED', expect.stringContaining(limit));

it.each([
  ['(?i)^par', 8],
  ['a.c', 27],
  ['[0-9a-f]{64}', 1600],
  ['(.?){100}', 5100],
  ['((ab){2}){3,10}', 70],
  ['(?:a[)]){10}', 270],
  ['(a\\)){10,}', 30],
  ['(\\Q)\\E.){10}', 310],
  ['(ab)(?i){10}', 30],
  ['\\x{100}\\p{Greek}', 126],
  ['(a|){10}', 270],
])('sizes the pattern %s with its repeats written out', (pattern, size) => {
  expect(regexSize(pattern, Infinity)).toBe(size);
});

it('refuses conditions whose parts are each within a limit, and together beyond it', async () => {
  const { ana } = serve(await openFirm(), { maxFilterValues: 3 });
  const like = ($like: string) => ({ name: { $like } });
  expect((await ana.query('staff', { where: like('^[A-J].{0,100}$') })).body.total).toBe(2);
  for (const where of [like('(.?){1000}a.{30}c'), { $or: [like('.{150}'), like('.{150}')] }]) {
    expect(await ana.query('staff', { where })).toMatchObject(exceeds('maxRegexSize'));
    const remove = { kind: 'delete', store: 'staff', where };
    expect(await ana.edit(remove)).toMatchObject(exceeds('maxRegexSize'));
  }
  const lists = { id: { $in: [1, 2] }, teamId: { $in: [10, 20] } };
  expect(await ana.query('staff', { where: lists })).toMatchObject(exceeds('maxFilterValues'));

  const digits = { id: `1.${'0'.repeat(5000)}` };
  expect(await ana.query('staff', { where: digits })).toMatchObject(refused(400, 'INVALID_VALUE'));
  const set = { $copy: { from: 'name', to: Array(999).fill('name') } };
  expect((await ana.edit({ kind: 'update', store: 'staff', where: {}, set })).status).toBe(200);
});

it('bounds the bytes of a page, and those that an edit spreads over rows', async () => {
  const fields = { id: 'int', a: 'string', b: 'string', v: { type: 'int', vector: true } } as const;
  const rows = [1, 2, 3].map((id) => ({ id, a: 'é'.repeat(20), b: '', v: [1] }));
  const datastore = await openWith({ stores: { notes: { fields, key: ['id'] } } }, { notes: rows });
  await datastore.updateBranch('main', { owners: ['*'] });
  const permissions = { stores: { notes: { writers: ['*'] } } };
  const { ana } = serve(datastore, { permissions, maxPageBytes: 130, maxUpdateBytes: 100 });
  expect(await ana.query('notes')).toMatchObject(exceeds('maxPageBytes', 422));
  expect((await ana.query('notes', { select: ['id', 'a'] })).status).toBe(200);
  expect((await ana.query('notes', { limit: 2 })).status).toBe(200);

  const update = (set: object) => ({ kind: 'update', store: 'notes', where: {}, set });
  const a = 'x'.repeat(20);
  for (const edit of [update({ a, $copy: { from: 'a', to: 'b' } }), [update({ a }), update({ a })]])
    expect(await ana.edit(edit)).toMatchObject(exceeds('maxUpdateBytes', 422));
  expect(await datastore.query('notes')).toEqual(rows);
  expect((await ana.edit(update({ a }))).body).toEqual({ counts: [3] });
});

it("counts unread pages and waiting edits against their user's memory", async () => {
  // One of the two pages has an emoji across the end of its first piece.
  const rows = ['', 'x'].map((start, id) => ({ id, text: start + '😀'.repeat(300_000) }));
  const stores = { notes: { fields: { id: 'int', text: 'string' } } } as const;
  const datastore = await openWith({ stores }, { notes: rows });
  await datastore.updateBranch('main', { owners: ['*'] });
  const permissions = { stores: { notes: { writers: ['*'], insert: true } } };
  const { handler, ana, bo } = serve(datastore, { permissions, maxUserBytes: 500_000 });
  const busy = refused(429, 'BUSY', expect.stringContaining('maxUserBytes'));
  const unread = await handler(
    new Request('http://127.0.0.1/datastore/branches/main/stores/notes/query', {
      method: 'POST',
      headers: { authorization: 'ana', 'content-type': 'application/json' },
      body: JSON.stringify({ where: { id: 0 } }),
    }),
  );
  expect(await ana.query('notes')).toMatchObject(busy);
  expect((await bo.query('notes', { where: { id: 1 } })).body.rows).toEqual([rows[1]]);
  expect((await unread.json()).rows).toEqual([rows[0]]);

  const insert = { kind: 'insert', store: 'notes', rows: [{ text: 'x'.repeat(100_000) }] };
  expect(await Promise.all([ana.edit(insert), ana.edit(insert)])).toMatchObject([
    { status: 200 },
    busy,
  ]);
  expect((await ana.edit(insert)).status).toBe(200);
});
