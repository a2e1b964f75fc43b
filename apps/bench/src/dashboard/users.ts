import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Request } from 'playwright';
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
  const start = performance.now();
  const errors = await Promise.all(Array.from({ length: USERS }, () => replay([...finished])));
  const usersTime = performance.now() - start;
  const usersErrors = errors.reduce((sum, each) => sum + each);
  const statements = await host.statements();
  assert.ok(statements.length > 0, 'No statement was recorded at DuckDB.');
  const usersDistinct = new Set(statements).size;
  return { usersScans: statements.length, usersDistinct, usersAlone, usersTime, usersErrors };
};

/** Resolves to the number of answers that held an error, such as the server's time limit. */
async function replay(queue: Request[]): Promise<number> {
  let errors = 0;
  async function connect(): Promise<void> {
    for (let request = queue.shift(); request; request = queue.shift())
      if (!(await succeeds(request))) errors++;
  }
  await Promise.all(Array.from({ length: CONNECTIONS }, connect));
  return errors;
}

async function succeeds(request: Request): Promise<boolean> {
  const response = await fetch(request.url(), {
    method: 'POST',
    headers: request.headers(),
    body: request.postData(),
  });
  const text = await response.text();
  // A server at its limit asks for a retry, which imkit's client would make.
  if ([429, 503].includes(response.status)) return sleep(RETRY_MS).then(() => succeeds(request));
  return response.ok && !text.includes('"error":');
}
