import { expect, it } from 'vitest';
import { openFirm, serve } from '../../test/firm';
import { withoutRepeatedKeys } from './repeated-keys';

it.each([
  [
    '{"$or": {"a": {"$eq": 1}, "a" : 2, "b": [3, 4]}}',
    { $or: [{ a: { $eq: 1 } }, { a: 2 }, { b: [3, 4] }] },
  ],
  [
    '{"$and": {"a": 1, "\\u0061": {"$or": {"$gt": 2, "$gt": 3}}}}',
    { $and: [{ a: 1 }, { a: { $or: [{ $gt: 2 }, { $gt: 3 }] } }] },
  ],
  ['{"$or": {"a": "\\"a\\":{,", "a": "}\\\\"}}', { $or: [{ a: '"a":{,' }, { a: '}\\' }] }],
  ['{"$or": [{"a": "a"}, {"a": {"a": 1}}]}', { $or: [{ a: 'a' }, { a: { a: 1 } }] }],
  ['"a"', 'a'],
])('keeps every entry of %s', (json, expected) => {
  expect(JSON.parse(withoutRepeatedKeys(json))).toEqual(expected);
});

it('reads both sides of an $or on one field, and deletes nothing for half a range', async () => {
  const { handler, datastore } = serve(await openFirm());
  const headers = { authorization: 'ana', 'content-type': 'application/json' };
  async function post(path: string, body: string) {
    const url = `http://127.0.0.1/datastore/branches/main/${path}`;
    return (await handler(new Request(url, { method: 'POST', headers, body }))).json();
  }
  const either = '{"$or": {"id": {"$eq": 1}, "id": {"$eq": 3}}}';
  const page = await post('stores/staff/query', `{"where": ${either}, "select": ["name"]}`);
  expect(page.rows).toEqual([{ name: 'Ida' }, { name: 'Kim' }]);

  const range = '{"id": {"$gt": 1}, "id": {"$lt": 3}}';
  const deletion = `{"kind": "delete", "store": "staff", "where": ${range}}`;
  const { error } = await post('edit', `{"operations": [${deletion}]}`);
  expect(error.message).toContain('repeats the key "id"');
  expect(await datastore.count('staff')).toBe(3);
});
