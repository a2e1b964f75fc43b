import fc from 'fast-check';
import { expect, it } from 'vitest';
import { avg, createEngine, filter, memoryProvider, sum } from '../../index';

const measures = { total: sum('v'), mean: avg('v') };

/** An engine on rows of a key `k` and a value `v`, and the scans that its provider has answered. */
function open(rows, column) {
  const memory = memoryProvider({ t: rows });
  const scans = [];
  const provider = {
    describe: async () => ({ columns: [{ name: 'k', type: 'integer' }, column] }),
    scan: (scan) => (scans.push(scan), memory.scan(scan)),
  };
  return { scans, engine: createEngine({ sources: { t: { provider } } }) };
}

it.each([
  ['integers', { type: 'integer' }, 2n ** 53n, (units) => units],
  ['decimals', { type: 'number', scale: 2 }, 10n ** 15n - 9n, (units) => Number(`${units}e-2`)],
])('rounds totals and selections of large %s once', async (_, column, size, toCell) => {
  const units = fc
    .tuple(fc.constantFrom(-1n, 0n, 1n, 1n, 1n), fc.bigInt(-8n, 8n))
    .map(([sign, rest]) => sign * size + rest);
  const rows = fc.array(fc.tuple(fc.nat(2), units), { minLength: 1, maxLength: 60, size: 'max' });
  const exact = (kept) => {
    if (kept.length === 0) return { total: null, mean: null };
    const total = Number(`${kept.reduce((all, [, v]) => all + v, 0n)}e-${column.scale ?? 0}`);
    return { total, mean: total / kept.length };
  };
  const property = fc.asyncProperty(rows, async (given) => {
    const cells = given.map(([k, v]) => ({ k, v: toCell(v) }));
    const { engine } = open(cells, { name: 'v', ...column });
    const query = { source: 't', measures };
    const rolledUp = await engine.query({ ...query, groupBy: 'k', rollup: true });
    expect(rolledUp.rows[0]).toMatchObject(exact(given));
    await engine.prepare(query, 'k');
    const selected = await engine.query({ ...query, filters: [filter('k').in(0, 1)] });
    expect(selected.rows).toEqual([exact(given.filter(([k]) => k < 2))]);
  });
  await fc.assert(property, { seed: 53, numRuns: 100 });
});

it.each([
  ['safe integers', 'integer', [Number.MAX_SAFE_INTEGER, 0, -1], 2 ** 53 - 2, 1],
  ['rounded integers', 'integer', [2n ** 53n, 1, -(2n ** 53n)], 1, 2],
  ['large floats of one sign', 'number', [1e20, 1e20, 1e20], 3e20, 1],
  ['large floats that overflow', 'number', [1e308, 1e308, 1e308], null, 2],
  ['large floats that cancel', 'number', [1e20, 1, -1e20], 1, 2],
])('sends a scan for the total only if it must: %s', async (_, type, values, total, sent) => {
  const rows = values.map((v, i) => ({ k: i >> 1, v }));
  const { engine, scans } = open(rows, { name: 'v', type });
  const result = await engine.query({ source: 't', groupBy: 'k', rollup: true, measures });
  expect([result.rows[0].total, scans.length]).toEqual([total, sent]);
});
