import { page } from '../../../test/page';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { httpProvider } from './http-provider';

const SCAN = { table: 't', joins: [], where: [], groups: [], aggregates: [] };
const pass = (ms = 0) => vi.advanceTimersByTimeAsync(ms);
let stop;

beforeEach(() => {
  vi.useFakeTimers();
  vi.spyOn(Math, 'random').mockReturnValue(0.5);
});

afterEach(() => {
  stop();
  page.show();
  vi.useRealTimers();
  vi.restoreAllMocks();
});

/** A provider with a listener, on a server whose streams the test writes. */
async function connect(isLive = true) {
  const server = { streams: [], received: [], scans: 0, isDown: false, user: 'ana' };
  async function fetch(_, { body, signal, headers }) {
    const { kind } = JSON.parse(body);
    if (kind === 'scan') server.scans++;
    if (kind !== 'changes')
      return Response.json({ version: 1, user: server.user, result: { columns: [], isLive } });
    const stream = { signal, at: Date.now(), token: headers.get('authorization') };
    server.streams.push(stream);
    if (server.isDown) throw new TypeError('fetch failed');
    const start = (events) => {
      stream.write = (text) => (events.enqueue(new TextEncoder().encode(text)), pass());
      stream.end = () => events.close();
      signal.addEventListener('abort', () => events.error(signal.reason));
    };
    const init = { headers: { 'content-type': 'text/event-stream' } };
    return new Response(new ReadableStream({ start }), init);
  }
  const provider = httpProvider({
    url: '/api',
    fetch,
    headers: () => ({ authorization: server.user }),
  });
  stop = provider.subscribe((change) => server.received.push(change));
  await provider.describe('t');
  await pass();
  return { provider, server, streams: server.streams, received: server.received };
}

test('no stream is opened for tables that never change', async () => {
  expect((await connect(false)).streams).toEqual([]);
});

test('events are received however they are chunked, and the last listener closes the stream', async () => {
  const { streams, received } = await connect();
  await streams[0].write(':\n\ndata: {"tables":["t"],');
  await streams[0].write('"branch":"a"}\r\n\r\ndata: {"tables":["u"]}\n\n');
  expect(received).toEqual([{ tables: ['t'], branch: 'a' }, { tables: ['u'] }]);
  stop();
  await pass();
  expect([streams[0].signal.aborted, vi.getTimerCount()]).toEqual([true, 0]);
});

test('a scan waits for the stream, so that nothing has to be loaded twice', async () => {
  const { provider, server, streams, received } = await connect();
  const scan = provider.scan(SCAN);
  await pass(500);
  expect(server.scans).toBe(0);
  await streams[0].write(':\n\n');
  await scan;
  expect(received).toEqual([]);
});

test('a scan that could not wait for the stream is caught up with', async () => {
  const { provider, streams, received } = await connect();
  await Promise.all([provider.scan(SCAN), pass(1000)]);
  await streams[0].write(':\n\n');
  expect(received).toEqual([{}]);
});

test('a broken stream is tried again ever more slowly, and then catches up', async () => {
  const { server, streams, received } = await connect();
  await streams[0].write(':\n\n');
  server.isDown = true;
  streams[0].end();
  await pass(45_750);
  expect(streams.slice(1).map(({ at }, i) => at - streams[i].at)).toEqual([
    250, 500, 1000, 2000, 4000, 8000, 15_000, 15_000,
  ]);
  server.isDown = false;
  await pass(15_000);
  await streams.at(-1).write(':\n\n');
  expect(received).toEqual([{}]);
});

test('a stream that misses three heartbeats is replaced', async () => {
  const { streams } = await connect();
  await pass(40_000);
  await streams[0].write(':\n\n');
  await pass(44_000);
  expect(streams).toHaveLength(1);
  await pass(1000);
  expect(streams.map(({ signal }) => signal.aborted)).toEqual([true, false]);
});

test('a hidden tab gives up its connection, and catches up when it is shown', async () => {
  const { streams, received } = await connect();
  await streams[0].write(':\n\n');
  page.hide();
  await pass(60_000);
  expect(streams.map(({ signal }) => signal.aborted)).toEqual([true]);
  page.show();
  await pass();
  await streams[1].write(':\n\n');
  expect(received).toEqual([{}]);
});

test('another user gets a stream of their own', async () => {
  const { provider, server, streams } = await connect();
  server.user = 'bo';
  await provider.describe('t');
  await pass();
  expect(streams.map(({ token, signal }) => [token, signal.aborted])).toEqual([
    ['ana', true],
    ['bo', false],
  ]);
});
