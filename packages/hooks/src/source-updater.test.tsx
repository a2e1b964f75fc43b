import { act } from '@testing-library/react';
import { StrictMode, useEffect, useState } from 'react';
import { expect, test, vi } from 'vitest';
import { amountBy, SALES, settle } from '../test/sales';
import { loaded, mount, text } from '../test/visuals';
import { IMProvider, useInteractionManager, useVisual } from '.';

let engine;

function Total({ onState }) {
  const { status, result, error } = useVisual({ id: 'kpi', query: amountBy() });
  const manager = useInteractionManager();
  useEffect(() => {
    engine = manager.engine;
    onState?.({ status, result });
  }, [manager, status, result, onState]);
  return <p data-testid="kpi">{error?.message ?? `${status} ${result?.rows[0].amount}`}</p>;
}

/** A parent that sets state whenever its visual changes, and builds its source at every render. */
function Parent({ source }) {
  const [, setState] = useState();
  return (
    <IMProvider sources={{ sales: source() }}>
      <Total onState={setState} />
    </IMProvider>
  );
}

const app = (source) => (
  <StrictMode>
    <Parent source={source} />
  </StrictMode>
);

/** Waits until a round of effects no longer calls the function. */
async function rest(load) {
  for (let round = 0; round < 200; round++) {
    const calls = load.mock.calls.length;
    await loaded();
    await loaded();
    if (load.mock.calls.length === calls) return;
  }
  throw new Error('The renders do not end.');
}

const from = (start) => structuredClone(SALES.slice(start));

test.each([
  ['the source', (load) => load],
  ['its data', (data) => ({ data })],
])('an inline function as %s loads once, and later with its latest closure', async (_, wrap) => {
  const load = vi.fn(async (start) => from(start));
  const source = (start) => () => wrap(() => load(start));
  const { rerender } = await mount(app(source(0)));
  rerender(app(source(1)));
  await rest(load);
  expect([text('kpi'), load.mock.calls]).toEqual(['ready 63', [[0]]]);
  act(() => engine.invalidate());
  await rest(load);
  expect([text('kpi'), load.mock.calls]).toEqual(['ready 62', [[0], [1]]]);
});

test.each([
  ['function', (load) => load],
  ['promise', (load) => load()],
])('an inline %s loads again when its reloadKey changes', async (_, form) => {
  const load = vi.fn(async (start) => from(start));
  const source = (start, year) => () => ({ data: form(() => load(start)), reloadKey: { year } });
  const { rerender } = await mount(app(source(0, 2024)));
  rerender(app(source(1, 2024)));
  await rest(load);
  expect(text('kpi')).toBe('ready 63');
  rerender(app(source(2, 2025)));
  expect(text('kpi')).toBe('loading 63');
  await rest(load);
  expect(text('kpi')).toBe('ready 60');
});

test('an inline promise comes to rest, and follows other rows and a rejection', async () => {
  const load = vi.fn(async (start) => {
    await settle();
    if (start < 0) throw new Error('Offline');
    return from(start);
  });
  const { rerender } = await mount(app(() => load(0)));
  for (const [start, shown] of [
    [0, 'ready 63'],
    [1, 'ready 62'],
    [-1, 'Offline'],
    [2, 'ready 60'],
  ]) {
    rerender(app(() => load(start)));
    await rest(load);
    expect(text('kpi')).toBe(shown);
  }
});

test('inline promises that never agree end in an error that names the fix', async () => {
  let amount = 0;
  const load = vi.fn(async () => (await settle(), [{ amount: ++amount }]));
  await mount(app(load));
  await rest(load);
  expect(text('kpi')).toContain('reloadKey');
});

test('a promise that has been replaced is never shown', async () => {
  const resolvers = [];
  const [a, b, c] = [0, 1, 2].map(() => new Promise((resolve) => resolvers.push(resolve)));
  const { rerender } = await mount(app(() => a));
  rerender(app(() => b));
  rerender(app(() => c));
  const shown = [];
  for (const index of [0, 2, 1]) {
    resolvers[index](from(index));
    await loaded();
    shown.push(text('kpi'));
  }
  expect(shown).toEqual(['loading undefined', 'ready 60', 'ready 60']);
});
