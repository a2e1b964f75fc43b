import { createEngine, filter, httpProvider } from '@imkit/engine';
import { createHandler } from '@imkit/server';
import { expect, test } from 'vitest';
import { readAllRows, RowsChangedError } from './read-all-rows';

const names = ['b', 'A', 'item 10', 'É', 'item 9', 'a', null];
const data = Array.from({ length: 150 }, (_, id) => ({ id, tie: id % 3, name: names[id % 7] }));

/** A browser's engine, behind a server that returns at most 25 rows. */
function behindServer() {
  const server = createEngine({ sources: { data } });
  const handler = createHandler({ engine: server, public: true, maxResultRows: 25 });
  const network = { isDown: false };
  const fetch = async (url, init) =>
    network.isDown ? new Response('', { status: 500 }) : handler(new Request(url, init));
  const provider = httpProvider({ url: 'http://localhost/', fetch });
  return { engine: createEngine({ sources: { data: { provider } } }), server, network };
}

async function read(engine, query, afterPage = () => {}, signal = new AbortController().signal) {
  const rows = [];
  const whole = { source: 'data', select: '*', collate: true, limit: 5, offset: 10, ...query };
  for await (const page of readAllRows(engine, whole, signal)) {
    rows.push(...page);
    afterPage();
  }
  return rows;
}

const ascending = (a, b) => a - b;

test.each([[[]], [[{ field: 'tie', desc: true }]], [[{ field: 'name' }]]])(
  'every row comes once through a server’s row limit, in the order %j',
  async (orderBy) => {
    const query = { select: ['name', 'id'], orderBy, filters: [filter('id').lt(140)] };
    const rows = await read(behindServer().engine, query);
    expect(rows.map(({ id }) => id).sort(ascending)).toEqual([...Array(140).keys()]);
    const [{ field } = {}] = orderBy;
    if (!field) return;
    const runs = rows.map((row) => row[field]).filter((value, i, all) => value !== all[i - 1]);
    expect(runs).toEqual(
      field === 'tie' ? [2, 1, 0] : ['a', 'A', 'b', 'É', 'item 9', 'item 10', null],
    );
  },
);

test('identical rows are all kept, across several pages', async () => {
  const rows = await read(behindServer().engine, { select: ['tie'] });
  expect(rows.map(({ tie }) => tie)).toEqual([0, 1, 2].flatMap((tie) => Array(50).fill(tie)));
});

test.each([
  ['removed', data.slice(1)],
  ['added', [{ id: -1, tie: 0, name: 'a' }, ...data]],
])('a row %s among those already read fails the export', async (_, changed) => {
  const { engine, server } = behindServer();
  await expect(read(engine, {}, () => server.setSource('data', changed))).rejects.toThrow(
    RowsChangedError,
  );
});

test('a failure or a cancellation midway is thrown', async () => {
  const { engine, network } = behindServer();
  const controller = new AbortController();
  await expect(read(engine, {}, () => controller.abort(), controller.signal)).rejects.toMatchObject(
    { name: 'AbortError' },
  );
  await expect(read(engine, {}, () => (network.isDown = true))).rejects.toThrow(/500/);
});

test.each([[[]], [[{ field: 'tie', desc: true }]], [[{ field: 'name' }]]])(
  'the rows come in the order of the table’s pages, under %j',
  async (orderBy) => {
    const engine = createEngine({ sources: { data } });
    const query = { source: 'data', select: ['name', 'id'], collate: true, orderBy, limit: 40 };
    const pages = await Promise.all(
      [0, 40, 80, 120].map((offset) => engine.query({ ...query, offset })),
    );
    expect((await read(engine, query)).map(({ id }) => id)).toEqual(
      pages.flatMap(({ rows }) => rows.map(({ id }) => id)),
    );
  },
);
