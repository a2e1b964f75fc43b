import { EventSourceParserStream } from 'eventsource-parser/stream';
import { onTestFinished } from 'vitest';

type Send = (init: RequestInit) => Promise<Response>;

/** Opens a user's stream of changes, and gathers its events as `branch: tables (columns)`. */
export async function follow(send: Send, user: string) {
  const stop = new AbortController();
  onTestFinished(() => stop.abort());
  const response = await send({
    method: 'POST',
    headers: { authorization: user, 'content-type': 'application/json', 'accept-encoding': 'gzip' },
    body: JSON.stringify({ version: 1, kind: 'changes' }),
    signal: stop.signal,
  });
  const received: string[] = [];
  function write({ data }: { data: string }) {
    const { branch, tables, columns } = JSON.parse(data);
    received.push(`${branch}: ${tables.sort()}${columns ? ` (${columns})` : ''}`);
  }
  const ended = response
    .body!.pipeThrough(new TextDecoderStream())
    .pipeThrough(new EventSourceParserStream())
    .pipeTo(new WritableStream({ write }))
    .catch(() => undefined);
  return { response, received, ended, stop: () => stop.abort() };
}
