import { expect, it } from 'vitest';
import { openFirm, refused, serve, STAFF } from '../../test/firm';

const ROWS = 'GET /branches/main/stores/staff/rows';

it('pages through a store in the order of its key', async () => {
  const { ana } = serve(await openFirm());
  expect((await ana(ROWS)).body).toEqual({ rows: STAFF, total: 3, nextOffset: null });
  const pages = ['limit=2', 'limit=2&offset=2', 'limit=3', 'offset=9'];
  expect(await Promise.all(pages.map(async (page) => (await ana(`${ROWS}?${page}`)).body))).toEqual(
    [
      { rows: STAFF.slice(0, 2), total: 3, nextOffset: 2 },
      { rows: STAFF.slice(2), total: 3, nextOffset: null },
      { rows: STAFF, total: 3, nextOffset: null },
      { rows: [], total: 3, nextOffset: null },
    ],
  );
});

it('lists the fields and the order that are asked for, and settles ties by key', async () => {
  const { bo } = serve(await openFirm());
  const rows = [
    { name: 'Ida', id: 1 },
    { name: 'Kim', id: 3 },
    { name: 'Jon', id: 2 },
  ];
  expect((await bo(`${ROWS}?select=name,id&orderBy=-city`)).body.rows).toEqual(rows);
  const query = { select: ['name', 'id'], orderBy: [{ field: 'city', desc: true }] };
  expect((await bo.query('staff', query)).body.rows).toEqual(rows);
  expect(Object.keys((await bo(ROWS)).body.rows[0])).toEqual(['id', 'name', 'city', 'teamId']);
});

it('takes every core condition, and custom ones', async () => {
  const { ana } = serve(
    await openFirm({
      conditions: {
        $between: (field, [low, high]: number[]) => ({ [field]: { $gte: low, $lte: high } }),
      },
    }),
  );
  const cases: [where: object, ids: number[]][] = [
    [{ city: 'Paris', teamId: { $eq: 10 } }, [1]],
    [{ salary: { $gt: 40 } }, [1]],
    [{ salary: { $gte: 40 } }, [1, 3]],
    [{ salary: { $lt: 40 } }, [2]],
    [{ salary: { $lte: 40 } }, [2, 3]],
    [{ name: { $in: ['Jon', 'Kim', "O'Hara"] } }, [2, 3]],
    [{ name: { $like: '^[IJ].[an]' } }, [1, 2]],
    [{ $or: [{ id: 1 }, { city: 'Lyon' }] }, [1, 2]],
    [{ $and: { city: 'Paris', $not: { id: 1 } } }, [3]],
    [{ salary: { $between: [35, 45] } }, [3]],
  ];
  for (const [where, ids] of cases) {
    const { rows, total } = (await ana.query('staff', { where, select: ['id'] })).body;
    expect({ where, rows, total }).toEqual({
      where,
      rows: ids.map((id) => ({ id })),
      total: ids.length,
    });
  }
});

it('refuses a bad query, and says what is wrong', async () => {
  const { ana } = serve(await openFirm());
  const cases: [query: object, code: string, words: string][] = [
    [{ where: { citty: 'Paris' } }, 'UNKNOWN_FIELD', 'Did you mean "city"?'],
    [{ where: { constructor: 1 } }, 'UNKNOWN_FIELD', '"constructor"'],
    [{ where: { id: { $gtt: 1 } } }, 'UNKNOWN_OPERATION', '"$gtt"'],
    [{ where: { id: 'one' } }, 'INVALID_VALUE', '"one"'],
    [{ where: { name: { $like: '(' } } }, 'INVALID_FILTER', 'RE2'],
    [{ where: [] }, 'INVALID_FILTER', 'not []'],
    [{ limit: 0 }, 'INVALID_REQUEST', '"limit"'],
    [{ restrictions: [] }, 'INVALID_REQUEST', 'unknown key "restrictions"'],
  ];
  for (const [query, code, words] of cases) {
    expect(await ana.query('staff', query)).toMatchObject(
      refused(400, code, expect.stringContaining(words)),
    );
  }
  for (const search of ['where=1', 'limit=many', 'offset=-1']) {
    expect(await ana(`${ROWS}?${search}`)).toMatchObject(refused(400, 'INVALID_REQUEST'));
  }
});

it('bounds a page and a condition, as it is once expanded', async () => {
  const datastore = await openFirm({
    conditions: {
      $any: (field, values: number[]) => ({ $or: values.map((value) => ({ [field]: value })) }),
    },
  });
  const { ana } = serve(datastore, { maxPageRows: 2, maxTerms: 3, maxFilterValues: 2 });
  expect((await ana(ROWS)).body).toMatchObject({ rows: { length: 2 }, nextOffset: 2 });
  expect((await ana.query('staff', { where: { id: { $any: [1, 2] } } })).body.total).toBe(2);
  for (const [limit, query] of Object.entries({
    maxPageRows: { limit: 3 },
    maxTerms: { where: { id: { $any: [1, 2, 3] } } },
    maxFilterValues: { where: { id: { $in: [1, 2, 3] } } },
  })) {
    expect(await ana.query('staff', query)).toMatchObject(
      refused(400, 'LIMIT_EXCEEDED', expect.stringContaining(limit)),
    );
  }
});
