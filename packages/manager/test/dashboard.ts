import { createEngine, memoryProvider, sum } from '@imkit/engine';
import { createInteractionManager } from '../src';

export { setTimeout as settle } from 'node:timers/promises';

/** Lists its scans in `calls`. One that starts under `hold` waits for its `release`, or an abort. */
function watchedProvider(tables) {
  const memory = memoryProvider(tables);
  const provider = { ...memory, calls: [], failures: [], hold: false };
  provider.scan = (scan, { signal } = {}) =>
    new Promise((release, reject) => {
      provider.calls.push({ scan, signal, release });
      signal?.addEventListener('abort', reject);
      if (provider.failures.length > 0) reject(provider.failures.shift());
      if (!provider.hold) release();
    }).then(() => memory.scan(scan));
  return provider;
}

/** The amounts are powers of two, so a total says exactly which rows it holds. All six make 63. */
export const SALES = [
  { country: 'FR', city: 'Paris', product: 'A', day: '2024-01-15', amount: 1 },
  { country: 'FR', city: 'Paris', product: 'B', day: '2024-03-01', amount: 2 },
  { country: 'FR', city: 'Lyon', product: 'A', day: '2024-03-20', amount: 4 },
  { country: 'US', city: 'Boston', product: 'A', day: '2024-03-20', amount: 8 },
  { country: 'US', city: 'Austin', product: 'C', day: '2024-04-01', amount: 16 },
  { country: 'DE', city: 'Berlin', product: 'B', day: '2024-02-10', amount: 32 },
];

const TABLES = {
  sales: SALES,
  visits: [
    { geo: 'FR', town: 'Paris', amount: 100 },
    { geo: 'FR', town: 'Nice', amount: 200 },
    { geo: 'US', town: 'Boston', amount: 400 },
  ],
  stock: [{ depot: 'North', units: 7 }],
};

export const BY_MONTH = { field: 'day', granularity: 'MONTH' };

/** The start of a day of 2024, as results and filters write it. */
export const at = (day) => `2024-${day}T00:00:00.000Z`;

/** The sum of `amount`, by some groups. */
export const amountBy = (groupBy, rest = {}) => ({
  source: 'sales',
  groupBy,
  measures: { amount: sum('amount') },
  ...rest,
});

/** An engine on the three tables, with a provider that records its scans. */
export function salesEngine(tables = {}, options = {}) {
  const provider = watchedProvider({ ...TABLES, ...tables });
  const labelled = (field) => ({ provider, fields: { [field]: { label: 'Country' } } });
  const own = Object.keys(tables).map((name) => [name, { provider }]);
  const sources = {
    sales: labelled('country'),
    visits: labelled('geo'),
    stock: { provider },
    ...Object.fromEntries(own),
  };
  return { provider, engine: createEngine({ sources, ...options }) };
}

/**
 * A loaded dashboard with a visual for each entry, given as a query or as its options, and one
 * called `kpi` with the total of sales.
 */
export async function dashboard(visuals = {}, { tables, engineOptions, ...options } = {}) {
  const { provider, engine } = salesEngine(tables, engineOptions);
  const im = createInteractionManager({ engine, ...options });
  const handles = Object.entries({ kpi: amountBy(), ...visuals }).map(([id, visual]) => [
    id,
    im.register({ id, ...('query' in visual ? visual : { query: visual }) }),
  ]);
  await im.idle();
  provider.calls.length = 0;
  return { im, engine, provider, ...Object.fromEntries(handles) };
}

/** A visual's rows, each as its cells joined by spaces, with times cut to their day. */
export const shown = (visual) =>
  visual
    .getState()
    .result?.rows.map((row) => Object.values(row).join(' ').replaceAll('T00:00:00.000Z', ''));

/** The sum of a visual's amounts. */
export const total = (visual) =>
  visual.getState().result.rows.reduce((all, { amount }) => all + amount, 0);

/** The first cell of each row that a visual highlights. */
export function highlighted(visual) {
  const { result, isSelected } = visual.getState();
  return result.rows.filter(isSelected).map((row) => Object.values(row)[0]);
}

/** The stored filters, each in one line. */
export const chips = (im) =>
  im
    .getFilters({ includeDisabled: true })
    .map(
      ({ label, operation, values, disabled }) =>
        `${label} ${operation} ${values.map(String).join()}${disabled ? ' (off)' : ''}`,
    );

/** Collects the events with some names, in order. */
export function record(im, ...names) {
  const events = [];
  for (const name of names) im.on(name, (event) => events.push(event));
  return events;
}
