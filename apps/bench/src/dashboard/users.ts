import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Request } from 'playwright';
import { time } from '../harness/timing';
import type { Scenario } from './scenarios';

const USERS = 20;
/** The connections that a browser opens to one server. */
const CONNECTIONS = 6;
const RETRY_MS = 250;

/**
 * Sends the requests with which a page opened, for many users at once, to a server with nothing
 * cached. So many real pages would take the processor from the server, and so arrive in turn.
 */
export const users: Scenario = async ({ host, requests }) => {
  const usersAlone = (await host.statements()).length;
  const finished = requests.filter((request) => request.timing().responseEnd >= 0);
  await host.restart();
  const usersTime = await time(() =>
    Promise.all(Array.from({ length: USERS }, () => replay([...finished]))),
  );
  const statements = await host.statements();
  assert.ok(statements.length > 0, 'No statement was recorded at DuckDB.');
  const usersDistinct = new Set(statements).size;
  return { usersScans: statements.length, usersDistinct, usersAlone, usersTime };
};

async function replay(queue: Request[]): Promise<void> {
  async function connect(): Promise<void> {
    for (let request = queue.shift(); request; request = queue.shift()) await send(request);
  }
  await Promise.all(Array.from({ length: CONNECTIONS }, connect));
}

async function send(request: Request): Promise<void> {
  const response = await fetch(request.url(), {
    method: 'POST',
    headers: request.headers(),
    body: request.postData(),
  });
  const text = await response.text();
  // A server at its limit asks for a retry, which imkit's client would make.
  if ([429, 503].includes(response.status)) return sleep(RETRY_MS).then(() => send(request));
  assert.ok(response.ok && !text.includes('"error":'), `A user got an error: ${text.slice(-300)}`);
}
