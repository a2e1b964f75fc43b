import { aggregate, measure, memoryProvider, sum } from '@imkit/engine';
import { render } from '@testing-library/react';
import { StrictMode, useEffect, useState } from 'react';
import { expect, test, vi } from 'vitest';
// eslint-disable-next-line imkit/import-direction -- Controls run further queries through this hook, which must follow closures too.
import { useQueryResult } from '../../controls/src/control/use-async-query';
import { SALES } from '../test/sales';
import { Chart, click, loaded, mount, renders, text } from '../test/visuals';
import { IMProvider, useVisual } from '.';

function watched() {
  const memory = memoryProvider({ sales: SALES });
  const scan = vi.fn((...args) => memory.scan(...args));
  return { scan, provider: { describe: memory.describe, scan } };
}

const scaled = (rate) => sum('amount').map((value) => value * rate);
const summed = (rate) =>
  aggregate(
    { start: () => 0, contribute: (all, value) => all + value * rate, merge: (a, b) => a + b },
    'amount',
  );

test.each([
  ['a map', (rate) => ({ query: { measures: { x: scaled(rate) } } })],
  ['an aggregator', (rate) => ({ query: { measures: { x: summed(rate) } } })],
  ['an uncached query', (rate) => ({ query: { measures: { x: scaled(rate) }, cache: 'bypass' } })],
  [
    'a named measure',
    (rate) => ({
      query: { measures: { x: measure('x') } },
      model: { measures: { x: scaled(rate) } },
    }),
  ],
])('%s follows its closure with no new scan, and keeps an equal result', async (_, build) => {
  const { provider, scan } = watched();
  const results = new Set();
  function Total({ query }) {
    const { result } = useVisual({ id: 'kpi', query });
    const apart = useQueryResult(query).value;
    if (result) results.add(result);
    return <p data-testid="kpi">{`${result?.rows[0].x} ${apart?.rows[0].x}`}</p>;
  }
  const app = (rate) => (
    <StrictMode>
      <IMProvider sources={{ sales: { provider, ...build(rate).model } }}>
        <Total query={{ source: 'sales', ...build(rate).query }} />
      </IMProvider>
    </StrictMode>
  );
  const { rerender } = await mount(app(2));
  scan.mockClear();
  rerender(app(2));
  await loaded();
  expect([text('kpi'), results.size]).toEqual(['126 126', 1]);
  for (let rate = 3; rate <= 13; rate++) {
    rerender(app(rate));
    await loaded();
    expect(text('kpi')).toBe(`${63 * rate} ${63 * rate}`);
  }
  expect(scan).not.toHaveBeenCalled();
});

test('a closure that changes while the first query runs is the one that is shown', async () => {
  const app = (rate) => (
    <IMProvider sources={{ sales: SALES }}>
      <Chart id="kpi" query={{ source: 'sales', measures: { x: scaled(rate) } }} />
    </IMProvider>
  );
  render(app(2)).rerender(app(10));
  await loaded();
  expect(text('kpi')).toBe('630;');
});

test('a derived field of a source scans again only when it groups differently', async () => {
  const { provider, scan } = watched();
  const app = (home) => {
    const zone = { dependencies: ['country'], function: (c) => (c === home ? 'home' : 'away') };
    return (
      <IMProvider sources={{ sales: { provider, fields: { zone } } }}>
        <Chart id="zones" groupBy="zone" />
      </IMProvider>
    );
  };
  const { rerender } = await mount(app('FR'));
  scan.mockClear();
  rerender(app('FR'));
  await loaded();
  expect([text('zones'), scan.mock.calls.length]).toEqual(['away 56;home 7;', 0]);
  rerender(app('US'));
  await loaded();
  expect([text('zones'), scan.mock.calls.length]).toEqual(['away 39;home 24;', 1]);
});

test('a drill level, and a function that stops throwing, follow their closures', async () => {
  const app = (rate) => {
    const amount = sum('amount').map((value) => value * rate.value);
    const drill = {
      bars: { group1: ['country', { field: 'city', default: { measures: { amount } } }] },
    };
    return (
      <IMProvider sources={{ sales: SALES }} drill={drill}>
        <Chart id="bars" groupBy="country" />
      </IMProvider>
    );
  };
  const { rerender } = await mount(app({ value: 2 }));
  await click('FR 7;');
  expect(text('bars')).toBe('Lyon 8;Paris 6;');
  rerender(app(null));
  await loaded();
  expect(text('bars')).toContain('failed');
  rerender(app({ value: 10 }));
  await loaded();
  expect(text('bars')).toBe('Lyon 40;Paris 30;');
});

test("a source's comparator follows its closure", async () => {
  const app = (sign) => {
    const fields = { country: { compare: (a, b) => sign * a.localeCompare(b) } };
    return (
      <IMProvider sources={{ sales: { data: SALES, fields } }}>
        <Chart id="bars" groupBy="country" />
      </IMProvider>
    );
  };
  const { rerender } = await mount(app(1));
  expect(text('bars')).toBe('DE 32;FR 7;US 24;');
  rerender(app(-1));
  expect(text('bars')).toBe('US 24;FR 7;DE 32;');
});

test('relative filters follow an inline clock', async () => {
  const filters = [{ field: 'day', operation: 'RELATIVE', values: ['This month'] }];
  const sources = { sales: { data: SALES, fields: { day: { type: 'date' } } } };
  const app = (day) => (
    <IMProvider sources={sources} now={() => day} filters={filters}>
      <Chart id="kpi" />
    </IMProvider>
  );
  const { rerender } = await mount(app('2024-03-25'));
  expect(text('kpi')).toBe('14;');
  rerender(app('2024-02-25'));
  await loaded();
  expect(text('kpi')).toBe('32;');
});

let calls = 0;
test.each([
  ['a pure function', (value) => value * 2, 4],
  ['a function that never repeats itself', () => ++calls, 40],
])('a parent that sets state from each result of %s comes to rest', async (_, map, most) => {
  function Total({ onResult }) {
    const measures = { x: sum('amount').map((value) => map(value)), y: measure('y') };
    const { result } = useVisual({ id: 'kpi', query: { source: 'sales', measures } });
    useEffect(() => onResult({ result }), [result, onResult]);
    return null;
  }
  function App() {
    const [, setLast] = useState();
    renders.app = (renders.app ?? 0) + 1;
    if (renders.app > 100) throw new Error('The renders do not end.');
    const measures = { y: sum('amount').map((value) => map(value)) };
    return (
      <IMProvider sources={{ sales: { data: SALES, measures } }}>
        <Total onResult={setLast} />
      </IMProvider>
    );
  }
  await mount(<App />);
  expect(renders.app).toBeLessThanOrEqual(most);
});

test('so does one whose source has a function that reads the clock', async () => {
  let clock = 0;
  function Total({ onResult }) {
    const query = { source: 'sales', measures: { y: measure('y') } };
    const { result } = useVisual({ id: 'kpi', query });
    useEffect(() => {
      // Time passes between renders, and not within one.
      clock++;
      onResult({ result });
    }, [result, onResult]);
    return null;
  }
  function App() {
    const [, setLast] = useState();
    if (clock > 100) throw new Error('The renders do not end.');
    const measures = { y: sum('amount').map((value) => value + clock) };
    return (
      <IMProvider sources={{ sales: { data: SALES, measures } }}>
        <Total onResult={setLast} />
      </IMProvider>
    );
  }
  await mount(<App />);
  expect(clock).toBeLessThanOrEqual(12);
});

test.each([0, 1])(
  'pure functions in both a query and its source are followed (%i)',
  async (skew) => {
    const app = (inSource, inQuery) => (
      <IMProvider sources={{ sales: { data: SALES, measures: { x: scaled(inSource) } } }}>
        <Chart
          id="kpi"
          query={{ source: 'sales', measures: { x: measure('x').map((value) => value + inQuery) } }}
        />
      </IMProvider>
    );
    const { rerender } = await mount(app(1, 0));
    rerender(app(1, skew));
    for (let step = 2; step < 25; step++) {
      rerender(app(step, step));
      expect(text('kpi')).toBe(`${64 * step};`);
    }
  },
);
