import { untilAborted } from '@imkit/engine';
import { ignore } from '../ignore';
import type { ClickHouseClient } from './client';

/** A KILL can reach the server before its query does, so it is repeated after these delays. */
const SOON_MS = 250;
const LATER_MS = 2000;

const pending = new WeakMap<ClickHouseClient, Set<Promise<void>>>();

/** Kills a query, which ClickHouse keeps running after its client disconnects. */
export function kill(client: ClickHouseClient, id: string): void {
  const kills = pending.get(client) ?? new Set();
  const killing = killRepeatedly(client, id).finally(() => kills.delete(killing));
  pending.set(client, kills.add(killing));
}

/** Waits for the kills that a client is sending, which closing it would cut off. */
export async function finishKills(client: ClickHouseClient): Promise<void> {
  // A server that has stopped answering must not hold up a shutdown.
  const kills = Promise.all([...(pending.get(client) ?? [])]);
  await untilAborted(kills, AbortSignal.timeout(LATER_MS)).catch(ignore);
}

async function killRepeatedly(client: ClickHouseClient, id: string): Promise<void> {
  if (await tryKill(client, id)) return;
  await new Promise((resolve) => setTimeout(resolve, SOON_MS));
  if (await tryKill(client, id)) return;
  setTimeout(() => void tryKill(client, id), LATER_MS).unref();
}

/** Resolves to whether the query was found. Errors are ignored, since they affect no result. */
async function tryKill(client: ClickHouseClient, id: string): Promise<boolean> {
  try {
    const { stream } = await client.exec({ query: `KILL QUERY WHERE query_id = '${id}' ASYNC` });
    let isFound = false;
    for await (const chunk of stream) isFound ||= chunk.length > 0;
    return isFound;
  } catch {
    return false;
  }
}
