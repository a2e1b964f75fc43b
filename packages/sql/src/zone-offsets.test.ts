import { expect, it } from 'vitest';
import { duckdbWasmProvider } from './duckdb-wasm/duckdb-wasm-provider';
import { offsetTableOf, transitionsOf } from './zone-offsets';

const HOUR = 3_600_000;

it("finds New York's changes of 2024 to the second", () => {
  const changes = transitionsOf('America/New_York');
  expect(changes.filter(({ at }) => new Date(at).getUTCFullYear() === 2024)).toEqual([
    { at: Date.parse('2024-03-10T07:00Z'), offset: -4 * HOUR },
    { at: Date.parse('2024-11-03T06:00Z'), offset: -5 * HOUR },
  ]);
});

it('puts each change in a period of its own, and ends on one with none', () => {
  const changes = [-999, 100, 110, 145].map((at, offset) => ({ at, offset }));
  expect(offsetTableOf(changes)).toEqual({
    start: 100,
    period: 10,
    edges: [100, 110, 0, 0, 145, 0],
    offsets: [0, 1, 2, 2, 2, 3, 3],
  });
});

it('says outside a browser that the provider needs one', async () => {
  const starting = duckdbWasmProvider({ wasm: '/a.wasm', worker: '/a.js' });
  await expect(starting).rejects.toThrow('needs a browser');
});
