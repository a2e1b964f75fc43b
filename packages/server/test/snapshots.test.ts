import { setImmediate } from 'node:timers/promises';
import { createDatastore } from '@imkit/datastore';
import { createEngine, median, memoryProvider, sum, type Provider, type Scan } from '@imkit/engine';
import { expect, it, onTestFinished } from 'vitest';
import { createHandler } from '../src';
import { clientOf } from './shop';

async function openStore() {
  const fields = { k: 'int', g: 'string', v: 'double' } as const;
  const datastore = await createDatastore({ stores: { s: { fields, key: ['k'] } } });
  onTestFinished(() => datastore.close());
  await datastore.transaction((tx) =>
    tx.add('s', [
      { k: -1, g: 'a', v: 0 },
      { k: -2, g: 'b', v: 0 },
    ]),
  );
  return datastore;
}

const engineOn = (provider: Provider) => createEngine({ sources: { s: { provider } } });

it.each(['in process', 'over HTTP'])('gives a total that agrees with its rows, %s', async (way) => {
  const datastore = await openStore();
  const handler = createHandler({ engine: engineOn(datastore), public: true });
  const open = () => engineOn(way === 'over HTTP' ? clientOf(handler) : datastore);
  let isDone = false;
  const writing = (async () => {
    for (let v = 1; !isDone; v++) {
      await datastore.transaction((tx) => tx.update('s', { where: {}, set: { v } }));
    }
  })();
  const query = { source: 's', measures: { m: median('v') } };
  const medians: unknown[][] = [];
  // Another user keeps asking for the total alone, which is one of the scans of each batch.
  const [reader, other] = [open(), open()];
  while (new Set(medians.flat()).size < 25) {
    // Cache hits alone would never yield to the writer.
    await setImmediate();
    const [, { rows }] = await Promise.all([
      other.query(query),
      reader.query({ ...query, groupBy: 'g', rollup: true }),
    ]);
    medians.push([...new Set(rows.map((row) => row.m))]);
  }
  isDone = true;
  await writing;
  expect(medians.filter((each) => each.length > 1)).toEqual([]);
});

it.each(['in process', 'over HTTP'])(
  'reads one snapshot after a merge has failed, %s',
  async (way) => {
    // Each batch finds that a commit has raised every `v` by one.
    let commits = 0;
    const rowsWith = (v: number) =>
      memoryProvider({
        s: [
          { g: 'a', v, big: 2n ** 60n + 1n },
          { g: 'b', v, big: -(2n ** 60n) },
        ],
      });
    const provider: Provider = {
      storage: 'columnar',
      subscribe: () => () => undefined,
      describe: (table) => rowsWith(0).describe(table),
      scan: (scan) => rowsWith(++commits).scan(scan),
      scanBatch(requests) {
        const snapshot = rowsWith(++commits);
        return requests.map(({ scan }) => snapshot.scan(scan));
      },
    };
    const handler = createHandler({ engine: engineOn(provider), public: true });
    const engine = engineOn(way === 'over HTTP' ? clientOf(handler) : provider);
    // The total of `big` cannot be added exactly from its parts, so it falls out of the merged scan.
    const measures = { v: sum('v'), big: sum('big') };
    const { rows } = await engine.query({ source: 's', groupBy: 'g', rollup: true, measures });
    expect(commits).toBeGreaterThan(1);
    expect(rows.map(({ v }) => Number(v) / commits).sort()).toEqual([1, 1, 2]);
  },
);

it('hides a bulk commit from a batch that began before it', async () => {
  const datastore = await openStore();
  const aggregates = [{ aggregation: 'count' }] as const;
  const scan: Scan = { table: 's', joins: [], where: [], groups: [], aggregates };
  let isDone = false;
  const rows = Array.from({ length: 130_000 }, (_, k) => ({ k, g: 'c', v: 0 }));
  const writing = datastore.transaction((tx) => tx.add('s', rows)).finally(() => (isDone = true));
  while (!isDone) {
    const results = await Promise.all(datastore.scanBatch!(Array(30).fill({ scan })));
    expect([[2], [130_002]]).toContainEqual([...new Set(results.map((r) => r.columns[0]![0]))]);
  }
  await writing;
});
