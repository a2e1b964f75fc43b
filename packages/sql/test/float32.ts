import { count, createEngine, filter, max, sum, type Provider, type Query } from '@imkit/engine';
import { expect } from 'vitest';

/** Shortest decimals of 32-bit floats, in ascending order. */
const FLOATS = [
  -0.7, 0, 1e-30, 0.1, 0.7, 0.70000005, 1.7091, 10.0000105, 16383.999, 16384.01, 2194546.8, 3e10,
  1e20,
];

/** The VALUES of a table `t` that has a 32-bit float `x` and a double `y`. `nan` is SQL for NaN. */
export function floatRows(nan: string): string {
  return [
    ...FLOATS.map((x) => `(${x.toExponential()}, ${x.toExponential()})`),
    `(${nan}, NULL)`,
    '(NULL, NULL)',
  ].join();
}

/** Checks that the 32-bit floats of `floatRows` behave as the decimals that were written. */
export async function checkFloats(provider: Provider): Promise<void> {
  const joins = { same: { table: 't', type: 'inner', on: { x: 'y' } } } as const;
  const engine = createEngine({
    sources: { t: { provider }, joined: { provider, table: 't', joins } },
  });
  const valuesOf = async (query: Partial<Query>) => {
    const { rows } = await engine.query<Query>({ source: 't', ...query });
    return rows.flatMap((row) => Object.values(row));
  };
  expect(await valuesOf({ groupBy: 'x' })).toEqual([...FLOATS, null]);
  expect(await valuesOf({ source: 'joined', groupBy: 'x' })).toEqual(FLOATS);

  // Each is a stored decimal, or rounds to the same float as one, or is outside their range.
  for (const value of [0.7, 0.1, -0.7, 0, Math.fround(0.7), 0.70000001, 1e-60, 1e20, 1e39]) {
    const x = filter('x');
    const tests = [x.lt(value), x.le(value), x.gt(value), x.ge(value), x.in(value), x.notIn(value)];
    const measures = Object.fromEntries(tests.map((test, i) => [`n${i}`, count().filter(test)]));
    const below = FLOATS.filter((each) => each < value).length;
    const above = FLOATS.filter((each) => each > value).length;
    const equal = FLOATS.length - below - above;
    expect(await valuesOf({ measures }), String(value)).toEqual([
      below,
      below + equal,
      above,
      above + equal,
      equal,
      below + above + 2,
    ]);
  }

  const filters = [filter('x').in(0.1, 0.7)];
  expect(await valuesOf({ filters, groupBy: { field: 'x', step: 0.1 } })).toEqual([0.1, 0.7]);
  expect(await valuesOf({ filters, groupBy: { field: 'x', step: 0.3 } })).toEqual([0, 0.6]);
  const measures = { total: sum('x'), top: max('x') };
  expect(await valuesOf({ filters, measures })).toEqual([expect.closeTo(0.8, 14), 0.7]);
}
