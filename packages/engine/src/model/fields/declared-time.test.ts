import { expect, it } from 'vitest';
import { createEngine, httpProvider, memoryProvider, toDate } from '../../index';

const timeZone = 'America/New_York';
const t = [{ at: '2024-03-02T03:00Z', local: '2024-03-02T03:00' }];

it('converts the outputs of a subquery by their own types', async () => {
  const local = { kind: 'column', type: 'datetime', name: 'local' };
  const scan = { table: 't', joins: [], where: [], groups: [local], aggregates: [] };
  const groups = ['timestamp', 'date'].map((type) => ({
    kind: 'column',
    type,
    name: '0',
    timeZone,
  }));
  const { columns } = await memoryProvider({ t }).scan({
    ...scan,
    table: { kind: 'scan', scan },
    groups,
  });
  expect(columns).toEqual([[Date.UTC(2024, 2, 2, 8)], [Date.UTC(2024, 2, 2)]]);
});

it('sends no zone to a server that does not announce them', async () => {
  const memory = memoryProvider({ t });
  const fetch = async (_, { body }) => {
    const { kind, scan } = JSON.parse(body);
    const result = await (kind === 'scan' ? memory.scan(scan) : memory.describe('t'));
    return Response.json({ version: 1, result });
  };
  const provider = httpProvider({ url: '/api', fetch, user: () => 'me' });
  const engine = createEngine({
    timeZone,
    sources: { t: { provider, fields: { at: { type: 'date' } } } },
  });
  expect((await engine.query({ source: 't', groupBy: 'at' })).rows).toEqual([
    { at: '2024-03-02T00:00:00.000Z' },
  ]);
});

it.each([
  ['only applies to a column', () => ({ timeZone })],
  ['Mars/Olympus', () => ({ type: 'date', timeZone: 'Mars/Olympus' })],
  ['nothing between them', () => ({ value: toDate('local', 'Mdyyyy') })],
  ['only one of "h" and "a"', () => ({ value: toDate('local', 'yyyy h:mm') })],
])('refuses a field with the words %s', async (words, options) => {
  const run = async () =>
    createEngine({ sources: { t: { data: t, fields: { at: options() } } } }).describe('t');
  await expect(run()).rejects.toThrow(words);
});
