import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { count, createEngine, httpProvider, sum, type Value } from 'imkit/engine';
import { createInteractionManager } from 'imkit/manager';
import { seededRandom } from '../harness/seeded-random';
import { time } from '../harness/timing';
import { expectedMarks, STEPS, type Field, type Tenant } from './tenants';

/** The timings and outcomes collected from all users. */
export interface LoadStats {
  readonly clicks: { readonly direct: number[]; readonly tiled: number[] };
  readonly statuses: number[];
  checked: number;
  wrong: number;
  failed: number;
}

const PAUSE_MS = 1000;
const MAX_SELECTIONS = 2;
const FIELDS = Object.keys(STEPS) as Field[];

/** Clicks random marks until the time `until`, and checks every chart after every click. */
export async function crossFilter(
  { id, tenant, url, until }: { id: number; tenant: Tenant; url: string; until: number },
  stats: LoadStats,
): Promise<void> {
  const provider = httpProvider({
    url,
    headers: { authorization: String(id) },
    async fetch(...request) {
      const response = await fetch(...request);
      stats.statuses.push(response.status);
      return response;
    },
  });
  const tiles = id % 2 === 0;
  const engine = createEngine({ sources: { flights: { provider } }, tiles });
  const im = createInteractionManager({ engine });
  const measures = { flights: count(), minutes: sum('delay') };
  const charts = FIELDS.map((field) => {
    const groupBy = STEPS[field] ? { field, step: STEPS[field] } : field;
    return {
      field,
      visual: im.register({ id: field, query: { source: 'flights', groupBy, measures } }),
    };
  });
  const selected = new Map<Field, Value | undefined>();
  const random = seededRandom(id);
  const pick = <Item>(items: readonly Item[]): Item | undefined =>
    items[Math.floor(random() * items.length)];

  function check(): void {
    for (const { field, visual } of charts) {
      const { result } = visual.getState();
      const marks = new Map(result?.rows.map((row) => [row[field], [row.flights, row.minutes]]));
      // A selected mark stays, with no flights, when the other filters leave it none.
      if (!marks.get(selected.get(field))?.[0]) marks.delete(selected.get(field));
      stats.checked++;
      if (!result) stats.failed++;
      else if (!isDeepStrictEqual(marks, expectedMarks(tenant, field, selected))) stats.wrong++;
    }
  }

  await im.idle();
  for (check(); performance.now() < until; check()) {
    const isFull = selected.size === MAX_SELECTIONS;
    const { field, visual } = pick(charts.filter((each) => !isFull || selected.has(each.field)))!;
    void visual.prepare();
    await sleep(PAUSE_MS * (0.5 + random()));
    const row = isFull
      ? { [field]: selected.get(field) ?? null }
      : pick(visual.getState().result?.rows ?? []);
    if (!row) continue;
    if (selected.get(field) === row[field]) selected.delete(field);
    else selected.set(field, row[field]);
    stats.clicks[tiles ? 'tiled' : 'direct'].push(await time(() => visual.select(row)));
  }
  for (const { visual } of charts) visual.unregister();
  engine.dispose();
}
